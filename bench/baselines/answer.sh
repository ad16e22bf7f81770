#!/usr/bin/env bash
# Validates and solves tests that exist already. Usage: answer.sh FOLDER.
set -e
for input in "$1"/*.in; do
  ./val <"$input"
  ./std <"$input" >output
done
