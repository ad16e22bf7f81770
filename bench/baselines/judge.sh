#!/usr/bin/env bash
# A bare serial loop over the tests: no limits, no measurement, no confinement.
set -e
for input in data/*.in; do
  ./std <"$input" >output
  cmp -s output "${input%.in}.ans"
done
