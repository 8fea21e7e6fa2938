<?xml version="1.0" encoding="UTF-8"?>
<schemalist>
  <enum id="io.github.sightline.Sightline.ColorScheme">
    <value nick="system" value="0"/>
    <value nick="light" value="1"/>
    <value nick="dark" value="2"/>
  </enum>
  <schema id="io.github.sightline.Sightline" path="/io/github/sightline/Sightline/">
    <key name="window-size" type="(ii)">
      <default>(1280, 800)</default>
      <summary>Width and height of the window</summary>
    </key>
    <key name="window-maximized" type="b">
      <default>false</default>
      <summary>Whether the window is maximized</summary>
    </key>
    <key name="color-scheme" enum="io.github.sightline.Sightline.ColorScheme">
      <default>'system'</default>
      <summary>Light or dark style</summary>
    </key>
    <key name="snap-grid" type="b">
      <default>true</default>
      <summary>Snap to the grid</summary>
    </key>
    <key name="snap-vertices" type="b">
      <default>true</default>
      <summary>Snap to vertices and walls</summary>
    </key>
    <key name="snap-right-angles" type="b">
      <default>true</default>
      <summary>Snap to right angles</summary>
    </key>
    <key name="hover-view" type="b">
      <default>true</default>
      <summary>Show what the pointer sees</summary>
    </key>
    <key name="solve-live" type="b">
      <default>false</default>
      <summary>Solve again after each edit</summary>
    </key>
    <key name="legend" type="b">
      <default>true</default>
      <summary>Show the legend</summary>
    </key>
    <key name="recent-files" type="as">
      <default>[]</default>
      <summary>URIs of the latest files, newest first</summary>
    </key>
    <key name="last-folder" type="s">
      <default>''</default>
      <summary>URI of the folder where file choosers start</summary>
    </key>
    <key name="random-gallery" type="(si)">
      <default>('ortho-holes', 100)</default>
      <summary>Class and vertex count of the last random gallery</summary>
    </key>
    <key name="export-choices" type="(siibbbb)">
      <default>('svg', 800, 192, false, false, false, false)</default>
      <summary>Format, width, resolution, greyscale, transparency, legend and caption of the last export</summary>
    </key>
    <key name="export-scale-bar" type="b">
      <default>false</default>
      <summary>Whether figures get a scale bar</summary>
    </key>
    <key name="export-underlay" type="b">
      <default>true</default>
      <summary>Whether figures show the floor plan behind the gallery</summary>
    </key>
  </schema>
</schemalist>
