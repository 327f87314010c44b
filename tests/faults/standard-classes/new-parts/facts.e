note
	model: n
deferred class FACTS

feature
	n: INTEGER

	p1 (a: STRING): INTEGER
		deferred
		ensure
			(a.split (',').first = a.split (',').first) implies Result = 0
		end

	p2 (a: STRING): INTEGER
		deferred
		ensure
			(a.split (',').first /= a.split (',').first) implies Result = 0
		end

	p3 (a: STRING): INTEGER
		deferred
		ensure
			(a.split (',').has (a.split (',').first)) implies Result = 0
		end

	p4 (a: STRING): INTEGER
		deferred
		ensure
			(a.split (',').first /= a) implies Result = 0
		end

	p5 (a: STRING): INTEGER
		deferred
		ensure
			a.split (',') /~ a.split (',') and Result = 0
		end

	p6 (a: STRING): LIST [STRING]
		deferred
		ensure
			Result ~ a.split (',')
		end

	p7 (a: STRING): INTEGER
		deferred
		ensure
			(a.split (',').first ~ a.split (',').first) implies Result = 0
		end

	p8 (a: STRING): INTEGER
		deferred
		ensure
			(<<a.twin>> ~ <<a.twin>>) implies Result = 0
		end

	p9 (a: STRING): INTEGER
		deferred
		ensure
			(<<a + "x">> ~ <<a + "x">>) implies Result = 0
		end

	p10 (a: STRING): INTEGER
		deferred
		ensure
			(<<"a">> ~ <<"a">>) implies Result = 0
		end

	p11 (a: STRING): INTEGER
		deferred
		ensure
			([a.out] ~ [a.out]) implies Result = 0
		end

	p12 (a: IMMUTABLE_STRING_8): INTEGER
		require
			a.count = 2
		deferred
		ensure
			(a.substring (1, 1) = a.substring (1, 1)) implies Result = 0
		end

	p13 (a: READABLE_STRING_GENERAL): INTEGER
		deferred
		ensure
			(a.as_string_32 = a.as_string_32) implies Result = 0
		end

	p14 (a: ANY): INTEGER
		deferred
		ensure
			(a.out = a.out) implies Result = 0
		end

	p15 (a: STACK [INTEGER]): INTEGER
		deferred
		ensure
			(a.linear_representation = a.linear_representation) implies Result = 0
		end

	p16 (a: CONTAINER [INTEGER]): INTEGER
		deferred
		ensure
			(a.linear_representation = a.linear_representation) implies Result = 0
		end

	p17 (a: STRING): INTEGER
		deferred
		ensure
			(a.generator = a.generator) implies Result = 0
		end

	p18 (a: ARRAY [STRING]): INTEGER
		require
			a.count = 1
		deferred
		ensure
			(a.standard_twin.standard_is_equal (a)) implies Result = 0
		end

	p19 (a: READABLE_STRING_8): INTEGER
		require
			a.count = 2
		deferred
		ensure
			(<<a.substring (1, 1)>> ~ <<a.substring (1, 1)>>) implies Result = 0
		end

	p20 (a: STRING): INTEGER
		deferred
		ensure
			((create {CELL [STRING]}.put (a.twin)) ~ (create {CELL [STRING]}.put (a.twin))) implies Result = 0
		end

	mark: detachable ANY deferred end
end
