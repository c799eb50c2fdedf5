# shellcheck shell=bash
# Starts Java, for the launcher of the checkout and that of the Linux package. The .options files lie beside it.

# In the C locale Java cannot open a file with a Chinese name.
if [[ $(locale charmap 2>/dev/null) == ANSI_X3.4-1968 ]]; then
  export LC_ALL=C.UTF-8
fi

# Java has no switch to turn this one warning off.
without_incubator_warning() {
  trap '' INT
  while IFS= read -r line && [[ $line != 'WARNING: Using incubator modules'* ]]; do
    printf '%s\n' "$line"
  done
  exec cat
}

# launch JAVA OPTIONS_FOLDER JARS_FOLDER ARGUMENT...
launch() {
  local java=$1 folder=$2 jars=$3
  local archive=$jars/window.jsa
  shift 3
  local options=("@$folder/jvm.options")
  if [[ -t 2 ]]; then options+=(-Dbihua.terminal=true); fi
  if [[ -d $jars/native ]]; then options+=("-Donnxruntime.native.path=$jars/native"); fi
  if [[ ${1:-open} != open ]]; then
    if [[ ${BIHUA_JAVA_OPTS:-} != *GC* ]]; then options+=("@$folder/command.options"); fi
  elif [[ -f $archive ]]; then
    options+=("-XX:SharedArchiveFile=$archive")
  elif [[ -w $jars/built && " $* " != *' -'* ]]; then
    # In a checkout the first window leaves its classes behind, ready to be mapped, so that later ones open sooner.
    options+=("-XX:ArchiveClassesAtExit=$archive")
  fi

  # shellcheck disable=SC2086 # BIHUA_JAVA_OPTS is a list of words.
  exec "$java" "${options[@]}" ${BIHUA_JAVA_OPTS:-} -cp "$jars/*" org.bihua.studio.cli.Main "$@" \
    2> >(without_incubator_warning >&2)
}
