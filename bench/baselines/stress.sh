#!/usr/bin/env bash
# The usual stress loop on small cases. Usage: stress.sh CASES WORD..., where the generator gets the words and a seed.
set -e
for ((i = 1; i <= $1; i++)); do
  ./gen "${@:2}" "$i" >input
  ./std <input >expected
  ./target <input >output
  cmp -s expected output
done
