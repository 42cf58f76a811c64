#!/bin/sh
# Creates the namespace that Linepack uses and waits until it serves calls. Safe to repeat.
set -eu

retry() {
  for _ in $(seq 60); do
    "$@" && return
    sleep 1
  done
  echo "Temporal is not ready. See: docker compose logs temporal" >&2
  return 1
}

ensure_namespace() {
  temporal operator namespace describe --namespace default >/dev/null 2>&1 ||
    temporal operator namespace create --namespace default --retention 720h
}

# The server opens its port before it answers, and learns of a new namespace some seconds late.
retry ensure_namespace
retry temporal workflow count --namespace default
