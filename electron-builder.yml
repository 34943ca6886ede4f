appId: org.oxturn.station
directories:
  buildResources: resources
  output: dist
files:
  - out
  - resources/samples
  - resources/icon.png
  - LICENSE
  - NOTICE.md
  # node-mavlink's generator asks for these, and is never run.
  - '!node_modules/{typescript,ts-node}/**'
# The serial binding is a native library, and node-mavlink's licence asks that it can be replaced.
asarUnpack:
  - node_modules/@serialport/bindings-cpp/**
  - node_modules/{node-mavlink,mavlink-mappings}/**
# The binding comes prebuilt for Node-API, which every Electron has.
npmRebuild: false
publish: null
electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableCookieEncryption: true
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  resetAdHocDarwinSignature: true
fileAssociations:
  - ext: oxturn
    name: Oxturn project
    mimeType: application/x-oxturn
    role: Editor
win:
  target: nsis
mac:
  target: dmg
  category: public.app-category.navigation
linux:
  target: AppImage
  category: Science
