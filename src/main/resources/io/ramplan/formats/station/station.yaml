# A station is one pool of workers with one depot. This one is synthetic: make it yours.
format: 1              # The version of these files. Leave it as it is.
station: ${station}
zone: ${zone}
depot: depot           # Where teams start and end: one of the places in stands.csv.
airlines: []           # Those that you serve, such as [AC, WS]. Empty means all.
levels: [3, 4, 5]      # Skill levels, from low to high. Anyone can stand in for a lower level.

# A rule for each class of aircraft. The first also serves the types that no rule lists.
#   window  Unloading is due this long after in-block. Loading may start this long before it is due.
#   margin  Loading is due this long before off-block.
#   grace   How long after it is due a task must be done for certain.
#   weight  How much a delay counts against other flights'.
#   teams   The teams that can do the work: the level of each member, and how long they take.
handling:
${handling}

planning:
  assumeProgress: true   # Teams are taken to do as planned. Make it false once they report progress.
  serviceLevel: 0.9      # The least chance that each task is on time.
  notice: 10m            # How long before it leaves a team is told.

travel:
  bestSpeedKmh: 10       # A tug's speed with nothing in the way.

# If a file of yours has headers or status words that are not recognised:
# csv:
#   flights:
#     columns: {flight: Flugnummer, scheduled: Planzeit}
#     dateOrder: dmy
# statuses: {DEL: cancelled}
