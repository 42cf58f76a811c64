# The embedded server's tuning (cli/core/embedded/temporal.ts), which suits a single Temporal node.
history.transferProcessorMaxPollRPS:
  - value: 1000
history.timerProcessorMaxPollRPS:
  - value: 1000
history.visibilityProcessorMaxPollRPS:
  - value: 1000
matching.numTaskqueueReadPartitions:
  - value: 1
matching.numTaskqueueWritePartitions:
  - value: 1
frontend.enableServerVersionCheck:
  - value: false

# Lets new messages take turns with a backlog of timers.
matching.enableFairness:
  - value: true
