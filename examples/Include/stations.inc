-- One row of a cycle-time table.
structure station
   name : String
   seconds : Real -- for one part on one machine
   machines : Integer
endstructure

Const
   MOST_STATIONS 50
