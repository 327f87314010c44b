note
	model: n
deferred class AT
feature
	n: INTEGER
feature
	is_text (f: PROCEDURE): INTEGER
		deferred
		ensure (not attached {STRING} f) implies Result = 0
		end

	is_same (f: PROCEDURE; x: ANY): INTEGER
		require x = f
		deferred
		ensure (attached {ROUTINE} x) implies Result = 0
		end


end
