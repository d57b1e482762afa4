# Steps that the benchmark and the scores share. Sourced, with the project's root as the working directory.
. tools/environment.sh

cache=.cache/benchmark

# Fetches the jars that development/benchmark/NAME.txt lists into $cache/NAME.
fetch_list() {
  local artifact list=development/benchmark/$1.txt
  [ "$cache/$1.fetched" -nt "$list" ] && return
  rm -rf "${cache:?}/$1"
  for artifact in $(cat "$list"); do
    fetch_artifact "$artifact" "$cache/$1"
  done
  touch "$cache/$1.fetched"
}

# Prints the path of the command line's jar at a git revision, and builds it the first time.
jar_of_revision() {
  local commit jar
  commit=$(git rev-parse --verify --end-of-options "$1^{commit}") || return
  jar=$cache/revisions/$commit.jar
  if [ ! -f "$jar" ]; then
    local tree
    tree=$(mktemp -d)
    mkdir -p "$cache/revisions"
    git archive "$commit" | tar -x -C "$tree" && "$tree/stet" --version >&2 && mv "$tree/tools/cli/target/stet.jar" "$jar"
    rm -rf "$tree"
  fi
  [ -f "$jar" ] && echo "$jar"
}

# run_class CLASS ARGUMENT...
run_class() {
  mvn -B -q -f development/pom.xml -pl benchmark -am -Dmaven.test.skip package >&2
  "${JAVA_HOME:+$JAVA_HOME/bin/}java" -cp development/benchmark/target/benchmark.jar "$@"
}
