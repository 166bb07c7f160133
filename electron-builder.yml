appId: app.dueline.desktop
productName: Dueline
directories:
  output: release
  buildResources: build
# Everything is bundled, so the archive holds no node_modules.
files:
  - dist/electron
  - dist/renderer
  - dist/node/solver-*.cjs
npmRebuild: false
publish: null
artifactName: ${productName}-${version}-${arch}.${ext}

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  resetAdHocDarwinSignature: true

fileAssociations:
  - ext: dueline
    name: Dueline project
    description: Dueline project
    mimeType: application/x-dueline
    role: Editor

win:
  target: [nsis, portable, zip]
  # Not beside Dueline.exe, which Windows would prefer to it.
  extraFiles:
    - from: build/dueline.cmd
      to: bin/dueline.cmd
nsis:
  artifactName: ${productName}-${version}-setup.${ext}
  oneClick: false
  allowToChangeInstallationDirectory: true
portable:
  artifactName: ${productName}-${version}-portable.${ext}
  # Only `true` gives each launch a folder of its own, whatever the typings say. In a shared one, a second launch
  # deletes the files of the first.
  unpackDirName: true

mac:
  category: public.app-category.business
  entitlements: build/entitlements.mac.plist
  entitlementsInherit: build/entitlements.mac.plist
  target:
    - target: dmg
      arch: [x64, arm64]

linux:
  target: [AppImage, deb]
  category: Office
  executableName: dueline
  maintainer: Dueline
  synopsis: Just-in-time production planner
appImage:
  # The default would turn Chromium's sandbox off.
  executableArgs: []
