# Example Prometheus rules. Every server reports the same store, so a rule on the store takes the worst.
groups:
  - name: linepack
    rules:
      - alert: LinepackNotReceiving
        expr: linepack_receiving == 0
        for: 1m
        annotations:
          summary: A server cannot store messages. Check PostgreSQL, and run linepack doctor.
      - alert: LinepackVerdictsStopped
        expr: min(linepack_verdicts_flowing) == 0
        for: 2m
        annotations:
          summary: Messages are waiting and none is being decided. Run linepack doctor.
      - alert: LinepackMarketLockHeld
        expr: max(linepack_market_lock_held_seconds) > 60 or max(linepack_market_lock_wait_seconds) > 60
        annotations:
          summary: A session has held or waited for the market lock for a minute. linepack doctor names it.
      - alert: LinepackPoolFull
        expr: linepack_pool_waiting > 0 and linepack_pool_in_use >= linepack_pool_size
        for: 2m
        annotations:
          summary: Work is queueing for a server’s connections to PostgreSQL.
      - alert: LinepackWorkFailing
        expr: max(linepack_failing_work) > 0
        for: 1m
        annotations:
          summary: A message, timer or poller keeps failing, and such a message is soon refused. Run linepack doctor.
      - alert: LinepackWorkGivenUp
        expr: delta(max(linepack_given_up_work)[15m:1m]) > 0
        annotations:
          summary: Linepack has given up a message or an acknowledgement. Run linepack doctor, and tell its sender.
      - alert: LinepackJobs
        expr: max by (queue, state) (linepack_jobs) > 0
        for: 5m
        annotations:
          summary: A job has failed, is held or is slow. Run linepack doctor.
      - alert: LinepackInboxLag
        expr: max(linepack_inbox_lag_seconds) > 300
        for: 5m
        annotations:
          summary: A message has waited over five minutes for its verdict. Check Temporal and the workers.
      - alert: LinepackOverdueTimers
        expr: max(linepack_overdue_timers) > 0
        for: 10m
        annotations:
          summary: Deadlines have passed and not been acted on. Run linepack doctor.
      - alert: LinepackStuckCases
        expr: max(linepack_cases{view="stuck"}) > 0
        for: 4h
        annotations:
          summary: Open cases wait on no deadline, or their workflows are at fault. See the console's stuck view.
      - alert: LinepackLateRun
        expr: max by (type) (linepack_owed_breaches{kind="nz-allocation", type=~".*Allocation"}) > 0
        annotations:
          summary: An allocation was not published by its hour. See linepack allocation runs.
      - alert: LinepackSilent
        expr: absent(linepack_inbox_backlog)
        for: 5m
        annotations:
          summary: No server is reporting on the store. Every server is down, or PostgreSQL is down or stuck.
