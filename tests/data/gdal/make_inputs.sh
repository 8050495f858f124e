#!/bin/bash
# Makes, in the current folder, the files whose conversions are recorded here.
set -e
cat > fiji.csv << 'END'
name,WKT
fiji,"POLYGON((700000 8000000,900000 8020000,920000 8200000,690000 8180000,700000 8000000))"
END
printf 'name,WKT\nmars,"POLYGON((0 0,8 18,20 5,0 0))"\n' > mars.csv
printf 'lon,lat\n0,0\n8,18\n20,5\n' > ring.csv
ogr2ogr -a_srs EPSG:32760 -select name fiji.gpkg fiji.csv
ogr2ogr -a_srs IAU_2015:49900 -select name mars.shp mars.csv
ogr2ogr ring.xlsx ring.csv
