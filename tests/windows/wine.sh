# A Windows JDK and git.exe under Wine, in .cache/wine. Sourced after tools/environment.sh, with the project's root as the
# working directory. Afterwards "wine java ..." and "wine cmd /c ..." work.

wine_home=$PWD/.cache/wine
export WINEPREFIX=$wine_home/prefix WINEDEBUG=-all WINEPATH='C:\jdk\bin;C:\git' LC_ALL=C.UTF-8
# Wine would offer to download these, and add entries to the desktop's menu.
export WINEDLLOVERRIDES='mscoree=;mshtml=;winemenubuilder.exe='

# Neither Debian nor conda-forge has a git.exe that runs under Wine. This one has no network support and no shell.
build_git() (
  local tools=x86_64-w64-mingw32 sources=$wine_home/git list name
  require_packages "gcc-mingw-w64-x86-64-win32" libz-mingw-w64-dev make xz-utils
  rm -rf "$sources" && mkdir -p "$sources"/{apt/parts,apt/lists/partial,include} && cd "$sources"

  # A private list of source packages, so that the machine's own list is not changed.
  for list in /etc/apt/sources.list /etc/apt/sources.list.d/*.{list,sources}; do
    [ ! -f "$list" ] || sed -E 's/^(Types: )?deb( |$)/\1deb-src\2/; s/deb-src deb-src/deb-src/' "$list" >"apt/parts/${list##*/}"
  done
  printf '%s "%s";\n' Dir::Etc::SourceList /dev/null Dir::Etc::SourceParts "$PWD/apt/parts" Dir::State::Lists "$PWD/apt/lists" \
    Dir::Cache "$PWD/apt" APT::Sandbox::User "$(id -un)" >apt/settings
  apt-get -qq -c apt/settings update
  apt-get -qq -c apt/settings source --download-only git
  tar -xf git_*.orig.tar.xz --strip-components=1

  # Git names these headers in mixed case, which only Windows ignores.
  for name in NTSecAPI.h Psapi.h tlHelp32.h; do
    ln -s "/usr/$tools/include/${name,,}" "include/$name"
  done
  make --silent --jobs "$(nproc)" git.exe CC=$tools-gcc AR=$tools-ar RC="$tools-windres -O coff" CFLAGS='-w -Iinclude' LDFLAGS=-static \
    uname_S=MINGW uname_R=3 MSYSTEM=MINGW64 NO_CURL=1 NO_EXPAT=1 NO_GETTEXT=1 NO_ICONV=1 NO_OPENSSL=1 \
    HAVE_LIBCHARSET_H= USE_LIBPCRE= USE_NED_ALLOCATOR=
  install -D git.exe "$WINEPREFIX/drive_c/git/git.exe"
  cd .. && rm -rf "$sources"
)

require_packages wine wine64 fonts-liberation
if [ ! -f "$WINEPREFIX/drive_c/git/git.exe" ]; then
  echo "Setting up Wine in $wine_home" >&2
  # Newer ones crash under Debian's Wine.
  windows_jdk=$(conda_package openjdk=17 --platform win-64)
  mkdir -p "$wine_home"
  DISPLAY='' wine winecfg -v win10
  ln -sfn "$windows_jdk/Library/lib/jvm" "$WINEPREFIX/drive_c/jdk"
  build_git >&2
fi
