# The part of the launcher that only a checkout needs. It uses the launcher's $home, $jar, fail
# and read_link.

# It takes the place of the shell that calls it, so it is for $(...) or a pipeline.
sources() {
  cd "$home" && LC_ALL=C exec find pom.xml ./*/pom.xml ./*/src/main "$@"
}

# Folders count too, since deleting a file changes only its folder.
is_fresh() {
  [ -f "$1" ] && [ -z "$(sources -newer "$1")" ]
}

# The lock is a link that names its holder, so one left by a killed build can be told and taken.
take_lock() {
  until ln -s $$ "$lock" 2>/dev/null; do
    read_link "$lock" 2>/dev/null || continue
    holder=$link
    if kill -0 "$holder" 2>/dev/null || [ -d "/proc/$holder" ]; then
      sleep 1
    elif read_link "$lock" 2>/dev/null && [ "$link" = "$holder" ]; then
      rm -f "$lock"
    fi
  done
  trap 'rm -f "$lock"' EXIT
  trap 'exit 2' HUP INT TERM
}

# Its classes have a folder of their own, or mvn verify would find nothing left to lint.
run_maven() {
  command -v mvn >/dev/null || fail "mvn is not on the PATH; install Maven to build fcpad"
  echo "fcpad: building, which happens once after the sources change" >&2
  MAVEN_OPTS="-Xmx512m -XX:TieredStopAtLevel=1 ${MAVEN_OPTS-}" mvn --batch-mode --quiet \
    -Dquick -Dmaven.test.skip -Dbuild.folder=target/launcher package >"$out/build.log" 2>&1 && return
  cat "$out/build.log" >&2
  fail "the build failed; it needs JDK 17 or later, and the network on its first run"
}

build() (
  exec </dev/null >&2
  out=${jar%/*}
  lock=$out/lock
  cd "$home" && mkdir -p "$out" && ln -sf . "$out/probe.$$" && rm "$out/probe.$$" ||
    fail "cannot build in $home"
  take_lock
  # Times can change, or lie in the future, when the contents have not changed.
  sum=$(sources -type f -exec cksum {} + | sort | cksum)
  [ -f "$jar" ] && [ "$sum" = "$(cat "$out/sum" 2>/dev/null)" ] && exit 0
  touch "$out/started"
  built=cli/target/fcpad.jar
  if ! is_fresh "$home/$built"; then
    built=cli/target/launcher/fcpad.jar
    run_maven
  fi
  # A running fcpad keeps the old jar; a source edited during the build is newer than the new one.
  cp "$built" "$jar.new" && touch -r "$out/started" "$jar.new" && mv -f "$jar.new" "$jar" &&
    echo "$sum" >"$out/sum"
)
