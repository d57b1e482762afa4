# Steps that the benchmark and the scores share. Sourced, with the project's root as the working directory.
. tools/environment.sh

cache=.cache/benchmark

# Fetches the jars that tools/benchmark/NAME.txt lists into $cache/NAME.
fetch_list() {
  local artifact list=tools/benchmark/$1.txt
  [ "$cache/$1.fetched" -nt "$list" ] && return
  rm -rf "${cache:?}/$1"
  for artifact in $(cat "$list"); do
    fetch_artifact "$artifact" "$cache/$1"
  done
  touch "$cache/$1.fetched"
}

# run_class CLASS ARGUMENT...
run_class() {
  mvn -B -q -f tools/pom.xml -pl benchmark -am -Dmaven.test.skip package >&2
  "${JAVA_HOME:+$JAVA_HOME/bin/}java" -cp tools/benchmark/target/benchmark.jar "$@"
}
