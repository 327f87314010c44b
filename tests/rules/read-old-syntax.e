-- Old Eiffel is read, and a clause that is only a comment is ignored.

indexing
	model: n

deferred class A

feature

	n: INTEGER -- expect: complete, sound, feasible

	infix "+" (x: INTEGER): INTEGER is -- expect: complete, sound, feasible
		deferred
		ensure
			Result = n + x
		end

	read (other: ?ANY): BOOLEAN is -- expect: complete, sound, feasible
		deferred
		ensure
			Result = ({a: A} other and then a + 1 > 0)
		end

	reset is -- expect: incomplete, sound, feasible
		deferred
		ensure
			zero: -- n = 0
		end

end
