#!/bin/sh
# machine.sh STATES [SCENARIO CHOICES]... prints an infinite certificate.
states=$1
shift
sh "$(dirname "$0")/certificate.sh" 0 "$@" |
  sed -e 's/"prefix"/"infinite"/' -e "s/\"depth\": 0/\"machine\": [$states]/"
