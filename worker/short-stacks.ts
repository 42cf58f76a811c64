// Loaded into the workflows' sandbox. The SDK takes a stack trace of every promise made there, which at
// the usual ten frames is a third of a workflow's cost. Three still show where a failure was thrown.
Error.stackTraceLimit = 3;
