class MAIN create make feature

	total: INTEGER

	add (a, b: INTEGER) do total := total + a * b end

	make
		local
			action: PROCEDURE [INTEGER]
			size: FUNCTION [STRING, INTEGER]
			pair: TUPLE [left: INTEGER; right: STRING]
			operands: TUPLE [INTEGER, INTEGER]
			both: PROCEDURE [INTEGER, INTEGER]
		do
			action := agent add (10, ?)
			action.call ([2])
			action (3)
			say (total)
			size := agent {STRING}.count
			say (size.item (["four"]) + size ("ab"))
			size := agent (s: STRING; more: INTEGER): INTEGER
				local
					doubled: INTEGER
				do
					doubled := 2 * s.count
					Result := doubled + more + total
				end (?, 1)
			say (size ("abc"))
			both := agent add
			operands := [5, 10]
			both.call (operands)
			say (total)
			say (both.open_count)
			pair := [1, "one"]
			pair.left := 2
			say (pair.left.out + pair.right + pair.count.out)
			say (pair ~ pair.twin and pair /= pair.twin)
		end

	say (value: detachable ANY)
		do
			print (value)
			print ("%N")
		end

end
