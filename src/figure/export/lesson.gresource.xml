<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/sightline/Sightline/lesson">
    <file>lesson.css</file>
    <file>lesson.js</file>
  </gresource>
</gresources>
