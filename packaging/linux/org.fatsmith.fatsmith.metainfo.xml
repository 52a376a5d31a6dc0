<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.fatsmith.fatsmith</id>
  <name>fatsmith</name>
  <summary>Format USB sticks, SD cards and disk images</summary>
  <summary xml:lang="ru">Форматирование флешек, SD-карт и образов дисков</summary>
  <metadata_license>MIT</metadata_license>
  <project_license>MIT OR Apache-2.0</project_license>
  <description>
    <p>
      Formats USB sticks, SD cards and image files as FAT12, FAT16, FAT32 or exFAT. It shows the
      layout before writing, reads back what it wrote, and can undo a format.
    </p>
    <p>It also lists what a volume holds, recovers deleted files, and finds bad or fake flash.</p>
  </description>
  <launchable type="desktop-id">org.fatsmith.fatsmith.desktop</launchable>
  <provides>
    <binary>fatsmith</binary>
    <binary>fatsmith-cli</binary>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
