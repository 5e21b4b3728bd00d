-- Reads a settings file, and a table with two rows of titles and one of units.
Const
   MOST_ROWS 100
   MOST_COLUMNS 40
   MOST_SETTINGS 100

Static
   setting_names , setting_values : Array[ MOST_SETTINGS ] of String
   titles , units : Array[ MOST_COLUMNS ] of String
   is_used : Array[ MOST_COLUMNS ] of Integer
   cells : Array[ MOST_ROWS ] of Array[ MOST_COLUMNS ] of String
   settings , rows : Integer

Extern
   routine replace_all( text : String ; old : String ; replacement : String ) : String

routine trim( text : String ) : String
Begin
   while( leftstr( text , 1 ) == ' ' or leftstr( text , 1 ) == tab ) do
      text = rightstr( text , len( text ) - 1 )
   endwhile
   while( rightstr( text , 1 ) == ' ' or rightstr( text , 1 ) == tab ) do
      text = leftstr( text , len( text ) - 1 )
   endwhile
   return text
End

-- Removes the text up to the first delimiter, and returns it. A spreadsheet puts a cell that holds one in quotes.
routine cut( Var text : String ; delimiter : String ) : String
Var
   from , at : Integer
   piece : String
Begin
   from = 1
   if( leftstr( text , 1 ) == '"' ) then
      from = max( index( text , '"' , 2 ) , 1 )
   endif
   at = index( text + delimiter , delimiter , from )
   piece = leftstr( text , at - 1 )
   text = rightstr( text , len( text ) - at )
   return trim( replace_all( piece , '"' , '' ) )
End

-- Each line is a name and a value.
procedure read_settings( path : String )
Var
   line : String
Begin
   OPEN FILE path FOR INPUT AS 1
   read_line( #1 , line )
   while( line <> $EOF ) do
      line = trim( replace_all( line , tab , ' ' ) )
      if( line <> '' and leftstr( line , 1 ) <> '#' ) then
         setting_names[ settings ] = cut( line , ' ' )
         setting_values[ settings ] = trim( line )
         settings = settings + 1
      endif
      read_line( #1 , line )
   endwhile
   close #1
End

routine setting( name : String ; usual : String ) : String
Var
   i : Integer
Begin
   for i = 0 to settings - 1 do
      if( setting_names[ i ] == name ) then
         return setting_values[ i ]
      endif
   endfor
   return usual
End

procedure split_row( line : String ; Var row : Array[] of String )
Var
   i : Integer
Begin
   for i = 0 to MOST_COLUMNS - 1 do
      row[ i ] = cut( line , replace_all( setting( 'CELL_DELIM' , 'tab' ) , 'tab' , tab ) )
   endfor
End

procedure read_table( path : String )
Var
   line : String
Begin
   OPEN FILE path FOR INPUT AS 1
   read_line( #1 , line ) -- the map's name
   read_line( #1 , line )
   split_row( line , titles )
   read_line( #1 , line )
   split_row( line , units )
   read_line( #1 , line )
   while( line <> $EOF ) do
      split_row( line , cells[ rows ] )
      if( cells[ rows ][ 0 ] <> '' and leftstr( line , 1 ) <> setting( 'COMMENT_LINE' , '#' ) ) then
         rows = rows + 1
      endif
      read_line( #1 , line )
   endwhile
   close #1
End

-- The column with this usual title, or the one that the settings name for it; -1 when there is none.
routine column( title : String ) : Integer
Var
   i : Integer
Begin
   for i = 0 to MOST_COLUMNS - 1 do
      if( titles[ i ] == setting( replace_all( title , ' ' , '_' ) , title ) ) then
         is_used[ i ] = true
         return i
      endif
   endfor
   return -1
End

routine cell( row : Integer ; title : String ) : String
Begin
   if( column( title ) < 0 ) then
      return ''
   endif
   return cells[ row ][ column( title ) ]
End

-- How many seconds one of the column's units is.
routine scale( title : String ; usual_unit : String ) : Real
Var
   unit : String
Begin
   unit = usual_unit
   if( column( title ) >= 0 and units[ column( title ) ] <> '' ) then
      unit = units[ column( title ) ]
   endif
   switch( unit )
      case 'Sec' , 'sec' :
         return 1
      case 'Min' , 'min' :
         return 60
      case 'Hr' , 'hr' :
         return 3600
      case 'Day' , 'day' :
         return 86400
   endswitch
   sim_error( title + ' is in ' + unit + '; use Sec, Min, Hr or Day' )
   return 0
End
