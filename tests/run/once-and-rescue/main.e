class MAIN inherit EXCEPTIONS create make feature

	attempts: INTEGER

	make
		do
			say (shared = shared)
			say (own = own and own /= twin.own)
			say (lazy + lazy)
			persevere
			say (attempts)
			survive (agent refuse (0))
			survive (agent raise ("on purpose"))
			survive (agent divide (0))
			unused_old (Void)
		end

	shared: STRING once say ("shared") Result := "s" end

	own: STRING once ("OBJECT") Result := "o" end

	lazy: STRING attribute say ("lazy") Result := "l" end

	persevere
		do
			attempts := attempts + 1
		ensure
			attempts = 3
		rescue
			retry
		end

	refuse (n: INTEGER) require positive: n > 0 do end

	divide (n: INTEGER) do say (1 // n) end

	survive (action: PROCEDURE)
		local
			has_failed: BOOLEAN
		do
			if not has_failed then
				action.call (Void)
			end
		rescue
			say (assertion_violation.out + " " + if attached tag_name as tag then tag else "" end)
			has_failed := True
			retry
		end

	unused_old (text: detachable STRING)
		do
			say ("done")
		ensure
			text /= Void implies text.count = old text.count
		end

	say (value: detachable ANY)
		do
			print (value)
			print ("%N")
		end

end
