#!/usr/bin/env bash
# The usual way to make a package: a generator, validator and solution process for each test, then zip.
# Usage: package.sh TESTS.
set -e
mkdir -p script
for ((i = 1; i <= $1; i++)); do
  ./gen 100 2000 $((i % 100 + 1)) "$i" >"script/$i.in"
  ./val <"script/$i.in"
  ./std <"script/$i.in" >"script/$i.ans"
done
rm -f script.zip
zip -qj script.zip script/*
