#!/bin/sh
# Has a release write its fixtures: record.sh CHECKOUT FOLDER, where CHECKOUT is built and FOLDER holds the inputs.
set -eu
release=$(cd "$1" && pwd)
cd "$2"
scratch=$(mktemp -d)
trap 'rm -rf "$scratch" out' EXIT
export HHO_SHARED='' HHO_JAVA_OPTS=-Dhho.command=hho
hho() { "$release/hho" "$@"; }

# The public classes, from every jar of the product.
mkdir "$scratch/api"
libraries=$release/verification-suite/target/lib
for jar in "$release"/verification-suite/target/*[0-9].jar "$libraries"/*.jar; do
  if unzip -Z1 "$jar" | grep -q '^org/hhoverify/'; then
    unzip -qo "$jar" 'org/hhoverify/*.class' -d "$scratch/api"
  fi
done
find "$scratch/api" -name internal -prune -exec rm -r {} +
find "$scratch/api" -name '*.class' | while read -r class; do
  javap "$class" | grep -q '^public ' || rm "$class"
done
jar --create --no-manifest --file api.jar -C "$scratch/api" org

find "$release/examples/java-method/src" -name '*.java' -exec javac -d "$scratch/method" -cp "api.jar:$libraries/*" {} +
jar --create --no-manifest --file java-method.jar -C "$scratch/method" org

mkdir -p help
for command in verify solve mesh-info mesh-convert compare defects rates source report export law scoreboard; do
  # shellcheck disable=SC2046
  hho $(echo "$command" | tr - ' ') --help >"help/$command.txt"
done
hho verify --list >ids.txt
[ -f json/defects.json ] || hho defects --json >json/defects.json
set -f
while read -r name arguments; do
  # shellcheck disable=SC2086
  hho $arguments >"json/$name.json" </dev/null
done <json/commands.txt
set +f

only=orders/mixed/2d/triangular/k1,patch/affine/2d/cartesian/k1/linear,locking/limit/2d/triangular/k1
rm -f baseline.json studies/orders-baseline.json exchange/*baseline.json
hho verify --only $only --baseline baseline.json --update-baseline --out out
for part in whole:1/1 shard-1:1/2 shard-2:2/2; do
  hho verify --only $only --baseline baseline.json --shard "${part#*:}" --out out
  mkdir -p "results/${part%:*}"
  cp out/results.json "results/${part%:*}"
done

hho verify studies/orders.toml --baseline studies/orders-baseline.json --update-baseline --out out
hho verify studies/patch.toml --out out
cp out/results.json studies/patch-results.json

javac -d "$scratch" exchange/Triangles.java
cp exchange/study.toml "$scratch"
hho verify "$scratch/study.toml" --baseline exchange/baseline.json --update-baseline --out out
cp exchange/SOLVER.toml "$scratch"
hho verify --method "$scratch/SOLVER.toml" --only orders --baseline exchange/orders-baseline.json --update-baseline --out out

hho compare comparison/all.toml --out out
cp out/results.json comparison
