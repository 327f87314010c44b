note
	model: level

deferred class ANY_MEMBERS

feature

	level: INTEGER

	two_literals (s: MML_SET [ANY]): INTEGER
		require
			s.is_empty
		deferred
		ensure
			fact: ((s & "a" & "a").count = 1) implies Result = 0
		end

	has_literal (s: MML_SET [ANY]): INTEGER
		deferred
		ensure
			fact: ((s & "a").has ("a")) implies Result = 0
		end

	number_and_string (s: MML_SET [ANY]): INTEGER
		require
			s.is_empty
		deferred
		ensure
			fact: ((s & 1 & "a").count = 2) implies Result = 0
		end

	two_numbers (s: MML_SET [ANY]): INTEGER
		require
			s.is_empty
		deferred
		ensure
			fact: ((s & 1 & 2).count = 2) implies Result = 0
		end

	two_texts (s: MML_SET [ANY]): INTEGER
		require
			s.is_empty
		deferred
		ensure
			fact: ((s & "a" & "b").count = 2) implies Result = 0
		end


end
