<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/sightline/Sightline/icons">
    <file>scalable/actions/sightline-cut-symbolic.svg</file>
    <file>scalable/actions/sightline-doorway-symbolic.svg</file>
    <file>scalable/actions/sightline-eraser-symbolic.svg</file>
    <file>scalable/actions/sightline-export-symbolic.svg</file>
    <file>scalable/actions/sightline-fit-symbolic.svg</file>
    <file>scalable/actions/sightline-guard-symbolic.svg</file>
    <file>scalable/actions/sightline-highlights-symbolic.svg</file>
    <file>scalable/actions/sightline-ignored-symbolic.svg</file>
    <file>scalable/actions/sightline-inspect-symbolic.svg</file>
    <file>scalable/actions/sightline-legend-symbolic.svg</file>
    <file>scalable/actions/sightline-matrix-symbolic.svg</file>
    <file>scalable/actions/sightline-next-bound-symbolic.svg</file>
    <file>scalable/actions/sightline-no-guards-symbolic.svg</file>
    <file>scalable/actions/sightline-pillar-symbolic.svg</file>
    <file>scalable/actions/sightline-pin-symbolic.svg</file>
    <file>scalable/actions/sightline-polygon-symbolic.svg</file>
    <file>scalable/actions/sightline-present-symbolic.svg</file>
    <file>scalable/actions/sightline-previous-bound-symbolic.svg</file>
    <file>scalable/actions/sightline-random-symbolic.svg</file>
    <file>scalable/actions/sightline-rectangle-symbolic.svg</file>
    <file>scalable/actions/sightline-ruler-symbolic.svg</file>
    <file>scalable/actions/sightline-select-symbolic.svg</file>
    <file>scalable/actions/sightline-snap-symbolic.svg</file>
    <file>scalable/actions/sightline-steps-symbolic.svg</file>
    <file>scalable/actions/sightline-underlay-symbolic.svg</file>
    <file>scalable/actions/sightline-unpin-symbolic.svg</file>
    <file>scalable/actions/sightline-wall-symbolic.svg</file>
    <file>scalable/actions/sightline-witness-symbolic.svg</file>
    <file>scalable/apps/io.github.sightline.Sightline.svg</file>
    <file alias="scalable/apps/io.github.sightline.Sightline-symbolic.svg">symbolic/apps/io.github.sightline.Sightline-symbolic.svg</file>
  </gresource>
</gresources>
