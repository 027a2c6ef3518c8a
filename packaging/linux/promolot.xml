<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-promolot">
    <comment>Promolot scenario</comment>
    <comment xml:lang="ko">Promolot 시나리오</comment>
    <sub-class-of type="application/json"/>
    <icon name="promolot"/>
    <glob pattern="*.promolot"/>
  </mime-type>
</mime-info>
