# Example Prometheus rules. Every server reports the same store, so each takes the greatest.
groups:
  - name: linepack
    rules:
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
          summary: No server is reporting. The API or PostgreSQL is down, so messages are not being received.
