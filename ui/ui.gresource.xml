<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/sightline/Sightline">
    <file>canvas.ui</file>
    <file>caption.ui</file>
    <file>compare-dialog.ui</file>
    <file>export-dialog.ui</file>
    <file>guard-list.ui</file>
    <file>matrix-panel.ui</file>
    <file>picker.ui</file>
    <file>point-card.ui</file>
    <file>problem-panel.ui</file>
    <file>random-dialog.ui</file>
    <file>share-picker.ui</file>
    <file>size-card.ui</file>
    <file>solve-panel.ui</file>
    <file>status.ui</file>
    <file>timeline.ui</file>
    <file>welcome.ui</file>
    <file>window.ui</file>
    <file>style.css</file>
  </gresource>
</gresources>
