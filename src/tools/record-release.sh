#!/bin/sh
# Records what a release writes, for ReleasedFilesIT and ReleasedProgramsIT. Run it in a new folder of
# src/test/resources/released that holds only scenario/ and programs/: record-release.sh RELEASED_JAR
set -eu
jar=$1
scratch=$(mktemp -d)
doorprice() { java -jar "$jar" "$@" >/dev/null; }

doorprice negotiate scenario --out run --seed 355 \
  --set market.reply-delay-hours=12 --set market.absent-chance=0.1 --set market.leave-chance=0.03 \
  --set market.min-margin=1 --set market.hold-out-chance=0.5 --set market.round-cost=100
doorprice tournament scenario --policies ladder,fixed-step --replications 2 --threads 1 --out tournament
doorprice solve scenario --certificate certificate.json
doorprice solve scenario --set risk.method=exact --certificate certificate-exact.json

# The sweep as a kill leaves it: whole lines for some games, and half a line for the next.
doorprice sweep scenario --vary risk.samples=5,20 --replications 2 --threads 1 --out sweep
mv sweep/games.csv sweep-when-finished.csv
rm sweep/means.csv sweep/report.html sweep/result.json
truncate -s $(($(head -n 2 sweep/games.jsonl | wc -c) + 100)) sweep/games.jsonl

for question in summary "events --rounds 1" "timeline B" round "why --rounds 3-4" suppliers check; do
  # shellcheck disable=SC2086
  java -jar "$jar" logs run $question --json | jq -c --arg question "$question" '{question: $question, answer: .}'
done >answers.jsonl

javac --release 17 -cp "$jar" -d "$scratch/classes" programs/*.java
mkdir -p "$scratch/classes/META-INF/services"
echo WhatIfs >"$scratch/classes/META-INF/services/doorprice.policy.PricingPolicy"
jar cf programs/compiled.jar -C "$scratch/classes" .
java -cp "$jar:programs/compiled.jar" Host scenario "$scratch/host" >programs/host-output.txt
doorprice negotiate scenario --policy programs/protocol1.py --out "$scratch/protocol"
mv transcript.jsonl programs/

# The types of docs/api.md and those in their signatures: a line for each, with its public members.
types='actors/(Game|Simulator)|game/Observer|(policy|market)/[A-Za-z]+|equilibrium/LevelTable'
types="$types|journal/(Event|Summary|Lot)|scenario/(Scenarios?|Settings?)|support/[A-Za-z]+Exception"
types="$types|risk/(Samples|RiskMethod|VariesBy)"
# shellcheck disable=SC2046
javap -public -cp "$jar" $(jar tf "$jar" | grep -E "^doorprice/($types)[.$]" | sed 's/\.class$//' | sort) |
  grep -Ev '^Compiled|toString\(|hashCode\(|equals\(' | tr -d '\n' | tr '}' '\n' | grep '^public' >api.txt
rm -r "$scratch"
