note
	model: level

deferred class HEIR_TABLE

feature

	level: INTEGER

	both_signs (t: attached ABS_TABLE): INTEGER
		require
			t.count = 1 and t.has (1)
		deferred
		ensure
			(not t.has (-1)) implies Result = 0
		end

end
