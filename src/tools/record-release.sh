#!/bin/sh
# Records what a release writes, for the tests in doorprice.released. Run it in a new folder of
# src/test/resources/released that holds only scenario/ and programs/: record-release.sh RELEASED_CHECKOUT
# The checkout must be built, and DOORPRICE_PYTHON must have pandas and Gymnasium.
set -eu
jar=$1/target/doorprice.jar
scratch=$(mktemp -d)
answer() { java -XX:TieredStopAtLevel=1 -jar "$jar" "$@"; }
doorprice() { answer "$@" >/dev/null; }
ask() {
  folder=$1
  shift
  for question; do
    # shellcheck disable=SC2086
    answer logs "$folder" $question --json |
      jq -c --arg folder "$folder" --arg question "$question" '{folder: $folder, question: $question, answer: .}'
  done
}

javac --release 17 -cp "$jar" -d "$scratch/classes" programs/*.java
mkdir -p "$scratch/classes/META-INF/services"
echo WhatIfs >"$scratch/classes/META-INF/services/doorprice.policy.PricingPolicy"
echo Ration >"$scratch/classes/META-INF/services/doorprice.strategy.SupplierStrategy"
jar cf programs/compiled.jar -C "$scratch/classes" .

# The seed makes suppliers withhold for each of the five reasons.
doorprice negotiate scenario --out run --seed 7 --policy fixed-step --set policy.step=10 \
  --set market.reply-delay-hours=12 --set market.absent-chance=0.1 --set market.leave-chance=0.03 \
  --set market.min-margin=1 --set market.hold-out-chance=0.5 --set market.round-cost=100
doorprice negotiate scenario --out run-with-zones --policy explorer --strategy adaptive \
  --set pricing.zones=column --set pricing.freight-share=0.5 --set suppliers.share=0.6 --set negotiation.max-rounds=12
doorprice solve scenario --certificate certificate.json
doorprice solve scenario --set risk.method=exact --certificate certificate-exact.json
doorprice solve scenario --set pricing.zones=column --certificate certificate-zones.json

doorprice tournament scenario --replications 1 --threads 1 --out tournament
doorprice tournament scenario --policies explorer,ascent,programs/Dice.java --replications 1 --threads 1 --out matrix \
  --strategies conceder,programs/compiled.jar --set pricing.zones=column --set market.round-cost=100
doorprice replay matrix 4
# Its commands hold full paths.
rm matrix/report.html

# The sweep as a kill leaves it: whole lines for some games, and half a line for the next.
doorprice sweep scenario --vary negotiation.policy=explorer,ascent --strategy markup --set pricing.zones=70 \
  --replications 2 --threads 1 --out sweep
mv sweep/games.csv sweep-when-finished.csv
rm sweep/means.csv sweep/report.html sweep/result.json
truncate -s $(($(head -n 2 sweep/games.jsonl | wc -c) + 100)) sweep/games.jsonl

{
  ask run summary "events --rounds 1" "timeline s02" round "why --rounds 3-4" suppliers check
  ask run-with-zones summary round ledger check
  ask tournament summary "ledger --by game"
  ask matrix summary "ledger --by game --where policy!=Dice --strategy programs/compiled.jar"
} >answers.jsonl

java -cp "$jar:programs/compiled.jar" Host scenario "$scratch/host" >programs/host-output.txt
doorprice negotiate scenario --policy programs/protocol1.py --out "$scratch/policy"
doorprice negotiate scenario --policy programs/WhatIfs.java --strategy programs/strategy1.py \
  --set strategy.keep=0.05 --out "$scratch/strategy" || [ $? -eq 3 ]
mv transcript.jsonl strategy-transcript.jsonl programs/
answer session <programs/session.jsonl >programs/session-replies.jsonl
PYTHONDONTWRITEBYTECODE=1 PYTHONPATH=$1/src/python DOORPRICE_JAR=$jar \
  "$DOORPRICE_PYTHON" programs/analysis.py scenario tournament >programs/analysis-output.txt

# The types of docs/api.md and those in their signatures: a line for each, with its public members.
types='actors/(Game|Simulator)|game/Observer|(policy|market)/[A-Za-z]+|equilibrium/LevelTable'
types="$types|journal/(Event|Summary|Lot)|scenario/(Scenarios?|Settings?|Followers|PaymentRule)"
types="$types|support/([A-Za-z]+Exception|MadeBy)|risk/(Samples|RiskMethod|VariesBy|Shortfall|Limit|LimitResult|Remedies)"
types="$types|strategy/(SupplierStrategy|Turn|OwnLine|PastOffer|PastSale|StrategySource|BuiltInStrategies)"
# shellcheck disable=SC2046
javap -public -cp "$jar" $(jar tf "$jar" | grep -E "^doorprice/($types)[.$]" | sed 's/\.class$//' | sort) |
  grep -Ev '^Compiled|toString\(|hashCode\(|equals\(' | tr -d '\n' | tr '}' '\n' | grep '^public' >api.txt
rm -r "$scratch"
