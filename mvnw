#!/bin/sh
# Runs the pinned Maven. Any installed Maven fetches it once, so your own mirror settings apply.
set -eu

version=3.9.16
cache="${MAVEN_USER_HOME:-$HOME/.m2}/wrapper"
home="$cache/apache-maven-$version"

if [ ! -x "$home/bin/mvn" ]; then
  if ! command -v mvn >/dev/null; then
    echo "Install Maven (any version, for example with 'apt install maven'), then run this again." >&2
    exit 1
  fi
  echo "Fetching Maven $version into $cache" >&2
  mkdir -p "$cache"
  download=$(mktemp -d "$cache/download.XXXXXX")
  trap 'rm -rf "$download"' EXIT
  # From an empty folder, so that the installed Maven need not understand this project.
  (cd "$download" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.6.1:copy \
    "-Dartifact=org.apache.maven:apache-maven:$version:tar.gz:bin" "-DoutputDirectory=$download")
  tar -xzf "$download"/*.tar.gz -C "$download"
  [ -d "$home" ] || mv "$download/apache-maven-$version" "$home"
  rm -rf "$download"
fi

exec "$home/bin/mvn" "$@"
