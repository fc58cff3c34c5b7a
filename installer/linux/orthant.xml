<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-orthant">
    <comment>Orthant document</comment>
    <sub-class-of type="application/json"/>
    <icon name="orthant"/>
    <glob pattern="*.orthant"/>
  </mime-type>
</mime-info>
