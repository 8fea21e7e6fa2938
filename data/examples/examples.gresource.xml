<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/sightline/Sightline/examples">
    <file>museum.sightline</file>
    <file>first-steps.sightline</file>
    <file>flat.sightline</file>
    <file>shop.sightline</file>
    <file>hall.sightline</file>
    <file>comb.sightline</file>
    <file>right-angled-comb.sightline</file>
    <file>spikes.sightline</file>
    <file>walls-seen.sightline</file>
    <file>point-kernel.sightline</file>
    <file>fractional-triangle.sightline</file>
    <file>spiral.sightline</file>
    <file>snowflake.sightline</file>
    <file>irrational-guards.sightline</file>
  </gresource>
</gresources>
