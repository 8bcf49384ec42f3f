packages:
  - packages/*/*
  - tools/*

# Packages name each other by plain version ranges, so that `npm pack` makes an installable tarball of any of them.
linkWorkspacePackages: true
saveWorkspaceProtocol: false
