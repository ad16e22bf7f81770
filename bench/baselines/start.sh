#!/usr/bin/env bash
# Starts a program that does nothing. Usage: start.sh TIMES.
set -e
nothing=$(type -P true)
for ((i = 0; i < $1; i++)); do "$nothing"; done
