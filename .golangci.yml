version: "2"

run:
  timeout: 15m

linters:
  default: standard
  enable:
    - copyloopvar
    - depguard
    - errorlint
    - gocritic
    - nilerr
    - nolintlint
    - revive
    - rowserrcheck
    - sqlclosecheck
    - unconvert
    - usestdlibvars
  exclusions:
    presets: [std-error-handling]
  settings:
    nolintlint: {require-explanation: true, require-specific: true}
    # Which of our packages may import which. Tests may import any, to run on the real networks.
    depguard:
      rules:
        leaves:
          list-mode: lax
          files: ["**/internal/card/*.go", "**/internal/scan/*.go", "**/internal/device/*.go", "**/internal/wrap/*.go", "**/internal/bundle/*.go", "**/assets/*.go", "**/data/*.go", "!$test"]
          allow: [ortskunde/internal/scan/, ortskunde/internal/device/]
          deny: &ours [{pkg: ortskunde/, desc: see the import table in docs/architecture.md}]
        on-card:
          list-mode: lax
          files:
            - "**/internal/guide/*.go"
            - "**/internal/tag/*.go"
            - "!$test"
          allow: [ortskunde/internal/card]
          deny: *ours
        on-card-and-files:
          list-mode: lax
          files: ["**/internal/desk/cite/*.go", "!$test"]
          allow: [ortskunde/internal/card, ortskunde/internal/textfile]
          deny: *ours
        finished-cards:
          list-mode: lax
          files: ["**/internal/desk/authoring/*.go", "**/internal/snapshot/*.go", "!$test"]
          allow: [ortskunde/internal/card, ortskunde/internal/desk/yamledit, ortskunde/internal/finish, ortskunde/internal/textfile]
          deny: *ours
        document:
          list-mode: lax
          files: ["**/internal/desk/document/*.go", "!$test"]
          allow: [ortskunde/internal/card, ortskunde/internal/desk/authoring, ortskunde/internal/desk/cite, ortskunde/internal/textfile]
          deny: *ours
        writers:
          list-mode: lax
          files: ["**/internal/desk/starter/*.go", "**/internal/desk/inventory/*.go", "**/internal/desk/edition/*.go", "!$test"]
          allow:
            - ortskunde/internal/desk/authoring
            - ortskunde/internal/card
            - ortskunde/internal/desk/cite
            - ortskunde/internal/desk/document
            - ortskunde/internal/desk/spreadsheet
            - ortskunde/internal/desk/starter
            - ortskunde/internal/textfile
          deny: *ours
        files:
          list-mode: lax
          files: ["**/internal/textfile/*.go", "**/internal/desk/spreadsheet/*.go", "**/internal/desk/yamledit/*.go", "**/internal/photo/*.go", "!$test"]
          allow: [ortskunde/internal/textfile]
          deny: *ours
        on-guide:
          list-mode: lax
          files: ["**/internal/safety/*.go", "**/internal/finish/*.go", "**/internal/wording/*.go", "!$test"]
          allow: [ortskunde/internal/card, ortskunde/internal/guide]
          deny: *ours
        on-wording:
          list-mode: lax
          files: ["**/internal/wording/change/*.go", "**/internal/search/*.go", "!$test"]
          allow: [ortskunde/internal/card, ortskunde/internal/guide, ortskunde/internal/wording]
          deny: *ours
        crewfile:
          list-mode: lax
          files: ["**/internal/crewfile/*.go", "!$test"]
          allow: [ortskunde/internal/bundle, ortskunde/internal/card, ortskunde/internal/photo, ortskunde/internal/textfile]
          deny: *ours
        journal:
          list-mode: lax
          files: ["**/internal/journal/*.go", "!$test"]
          allow: [ortskunde/internal/card, ortskunde/internal/crewfile, ortskunde/internal/textfile]
          deny: *ours
        backup:
          list-mode: lax
          files: ["**/internal/backup/*.go", "!$test"]
          allow:
            - ortskunde/internal/bundle
            - ortskunde/internal/card
            - ortskunde/internal/journal
            - ortskunde/internal/pack
            - ortskunde/internal/photo
            - ortskunde/internal/shift
            - ortskunde/internal/textfile
            - ortskunde/internal/training
          deny: *ours
        shift:
          list-mode: lax
          files: ["**/internal/shift/*.go", "!$test"]
          allow: [ortskunde/internal/card, ortskunde/internal/crewfile, ortskunde/internal/guide, ortskunde/internal/journal, ortskunde/internal/wording]
          deny: *ours
        derived:
          list-mode: lax
          files: ["**/internal/training/*.go", "**/internal/pack/*.go", "**/internal/pdf/*.go", "!$test"]
          allow:
            - ortskunde/assets
            - ortskunde/internal/card
            - ortskunde/internal/guide
            - ortskunde/internal/safety
            - ortskunde/internal/snapshot
            - ortskunde/internal/tag
            - ortskunde/internal/textfile
            - ortskunde/internal/wording
            - ortskunde/internal/wrap
          deny: *ours
        patterns:
          list-mode: lax
          files: ["**/internal/desk/pattern/*.go", "!$test"]
          allow: [ortskunde/internal/card, ortskunde/internal/desk/cite, ortskunde/internal/desk/yamledit]
          deny: *ours
        office:
          list-mode: lax
          files: ["**/internal/office/**", "**/internal/desk/publish/*.go", "**/app/ortskunde-buero/*.go", "!**/officetest/*.go", "!$test"]
          deny:
            - {pkg: fyne.io/, desc: the office builds without graphics headers}
            - {pkg: ortskunde/internal/ui, desc: the office builds without graphics headers}
            - {pkg: ortskunde/internal/cli, desc: shared logic belongs under internal/desk}
        desk-main:
          list-mode: lax
          files: ["**/app/ortskunde-cli/*.go", "!$test"]
          allow: [ortskunde/internal/cli, ortskunde/data]
          deny: *ours
        ui:
          list-mode: lax
          files: ["**/internal/ui/**", "!$test"]
          deny:
            - {pkg: ortskunde/internal/desk/, desc: desk only}
            - {pkg: ortskunde/internal/cli, desc: desk only}
            - {pkg: ortskunde/internal/office, desc: desk only}
            - {pkg: github.com/nyaruka/phonenumbers, desc: desk only}
            - {pkg: github.com/xuri/excelize, desc: desk only}
            - {pkg: github.com/klippa-app/go-pdfium, desc: desk only}
            - {pkg: database/sql, desc: no SQL in screens}
        drawing:
          list-mode: lax
          files: ["**/internal/ui/kit/*.go", "**/internal/ui/cardview/*.go", "!$test"]
          allow: [ortskunde/assets, ortskunde/internal/card, ortskunde/internal/guide, ortskunde/internal/tag, ortskunde/internal/ui/kit, ortskunde/internal/wording, ortskunde/internal/wrap]
          deny: *ours
        cli:
          list-mode: lax
          files: ["**/internal/cli/**", "!$test"]
          deny:
            - {pkg: fyne.io/, desc: the desk tool builds without graphics headers}
            - {pkg: ortskunde/internal/ui, desc: the desk tool builds without graphics headers}
            - {pkg: database/sql, desc: no SQL in commands}

formatters:
  enable: [gofmt]
