# What the scripts need from the machine. Sourced, with the project's root as the working directory.

has_package() {
  case $1 in
    default-jdk-headless) command -v "${JAVA_HOME:+$JAVA_HOME/bin/}javac" >/dev/null ;;
    maven) command -v mvn >/dev/null ;;
    git | curl | npm | pre-commit) command -v "$1" >/dev/null ;;
    *) is_installed "$1" || is_installed "$1t64" ;;
  esac
}

is_installed() {
  # Only Debian's packages can be looked up; elsewhere the libraries are taken on trust.
  ! command -v dpkg-query >/dev/null || dpkg-query -W -f '${Status}\n' "$1" 2>/dev/null | grep -q 'ok installed'
}

# Installs the missing Debian packages as root, and names them otherwise.
require_packages() {
  local package missing=()
  for package in "$@"; do
    has_package "$package" || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  if [ "$(id -u)" -ne 0 ] || ! command -v apt-get >/dev/null; then
    echo "Missing packages. On Debian: sudo apt-get install ${missing[*]}" >&2
    return 2
  fi
  echo "Installing missing packages: ${missing[*]}" >&2
  apt-get update -qq >&2
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# Prints the folder of a package from conda-forge, and installs it first if it is missing. Further arguments go to micromamba.
conda_package() {
  local home=$PWD/.cache/conda/${1//[^a-z0-9.]/-}
  if [ ! -f "$home.complete" ]; then
    if ! command -v micromamba >/dev/null; then
      echo "micromamba is needed, to install $1 from conda-forge" >&2
      return 2
    fi
    rm -rf "$home"
    micromamba create -y -q -p "$home" --override-channels -c conda-forge "$@" >&2 || return
    touch "$home.complete"
  fi
  echo "$home"
}

# Copies an artifact, by its coordinates, into a folder.
fetch_artifact() {
  mkdir -p "$2"
  # Outside the project, which an old Maven cannot load.
  local folder scratch
  folder=$(cd "$2" && pwd)
  scratch=$(mktemp -d)
  (cd "$scratch" && mvn -B -q dependency:copy -Dartifact="$1" -DoutputDirectory="$folder" >&2)
  rm -rf "$scratch"
}

# Prints a Maven command that Tycho accepts, fetching one if the installed Maven is older than 3.9.
maven_for_tycho() {
  local version=3.9.16
  local home=$PWD/.cache/apache-maven-$version
  if mvn -B --version 2>/dev/null | grep -E 'Apache Maven 3\.(9|[1-9][0-9])\.' >/dev/null; then
    echo mvn
    return
  fi
  if [ ! -x "$home/bin/mvn" ]; then
    echo "Fetching Maven $version, which Tycho needs" >&2
    fetch_artifact "org.apache.maven:apache-maven:$version:tar.gz:bin" .cache
    tar -xzf "$home-bin.tar.gz" -C .cache || return
  fi
  echo "$home/bin/mvn"
}
