# Steps that the sandbox and the install test share. Sourced, with the project's root as the working directory.

site=$PWD/update-site/target/repository
site_modules=:dev.stet.core,:dev.stet.ui,:dev.stet.pomversion,:dev.stet.feature,:dev.stet.pomversion.feature,:stet-update-site
bare_eclipse=$PWD/tools/sandbox/target/products/dev.stet.sandbox/linux/gtk/x86_64

# eclipse FOLDER ARGUMENT...
eclipse() {
  "${JAVA_HOME:+$JAVA_HOME/bin/}java" -jar "$1"/plugins/org.eclipse.equinox.launcher_*.jar -nosplash "${@:2}"
}

# director FOLDER ARGUMENT...
director() {
  eclipse "$1" -application org.eclipse.equinox.p2.director -data "$1/director-workspace" "${@:2}"
}

# Makes FOLDER a fresh copy of the bare Eclipse, and installs Stet into it from the update site.
install_stet() {
  rm -rf "$1"
  mkdir -p "$(dirname "$1")"
  cp -R "$bare_eclipse" "$1"
  director "$1" -repository "file:${site// /%20}" -installIU dev.stet.feature.feature.group
}
