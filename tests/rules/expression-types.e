-- Types bound every value. What is detachable can be `Void`.

deferred class A

feature

	natural (n: NATURAL_8): INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(n >= 0 and n <= 255) implies Result = 0
		end

	integer (n: INTEGER_8): INTEGER -- expect: incomplete, sound, feasible
		deferred
		ensure
			(n >= 0) implies Result = 0
		end

	in_collection (s: MML_SEQUENCE [NATURAL_8]): INTEGER -- expect: complete, sound, feasible
		require
			not s.is_empty
		deferred
		ensure
			(s.first >= 0) implies Result = 0
		end

	in_result: NATURAL_8 -- expect: complete, sound, feasible
		deferred
		ensure
			Result < 1
		end

	tuple (t: detachable TUPLE [INTEGER]): INTEGER -- expect: incomplete, sound, feasible
		deferred
		ensure
			(t /= Void) implies Result = 0
		end

	model (s: MML_SET [INTEGER]): INTEGER -- expect: complete, sound, feasible
		deferred
		ensure
			(s /= Void) implies Result = 0
		end

	marked_model (s: detachable MML_SET [INTEGER]): INTEGER -- expect: incomplete, sound, feasible
		deferred
		ensure
			(s /= Void) implies Result = 0
		end

end
