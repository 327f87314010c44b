deferred class ERRORS

feature

	n: INTEGER

	clauses (s: MML_SET [INTEGER]; lost: NOWHERE)
		require
			unknown_name: missing (n) > 0
			unknown_feature: n.missing
			unknown_class: lost.count = 0
			unknown_operation: s.shuffled.is_empty
			too_many_arguments: n (1) = 0
			wrong_argument: s.has (True)
			not_boolean: n + 1
			no_result: Result
			address: $n /= default_pointer
			not_iterable: across n as c all True end
			still_typed: n > 0
		deferred
		end

	instructions
		do
			missing := 1
			n := True
			missing (n)
			n := 2
		end

end
