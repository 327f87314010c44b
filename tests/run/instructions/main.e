class MAIN create make feature

	make
		local
			i, total: INTEGER
			any: detachable ANY
			text: detachable STRING
		do
			from i := 1 invariant total >= 0 until i > 4 loop
				total := total + i
				i := i + 1
			variant
				5 - i
			end
			say (total)
			across 2 |..| 9 as c until c.item > 4 loop print (c.item) end
			across <<"a", "b">> is s loop print (s + @s.cursor_index.out) end
			⟳ c: "xy" ¦ print (c) ⟲
			say ("")
			say (∀ n: 1 |..| 3 ¦ n > 0)
			say (∃ n: 1 |..| 0 ¦ True)
			across <<0, 5, 11>> is n loop
				inspect n
				when 0 then print ("none ")
				when 1 .. 9, 100 then print ("few ")
				else say ("many")
				end
			end
			say (if total = 10 then "ten" elseif total = 0 then "zero" else "other" end)
			any := 5
			text ?= any
			say (text = Void)
			say (attached {INTEGER} any as n and then n = 5)
			say (attached {COMPARABLE} any and not attached {INTEGER_64} any)
			debug say ("never") end
			check attached any as known then say (known) end
		end

	say (value: detachable ANY)
		do
			print (value)
			print ("%N")
		end

end
