class ANY

feature

	is_equal (other: like Current): BOOLEAN
		require
			other /= Void
		do
		end

	twin: like Current
		do
		ensure
			Result ~ Current
		end

	default_create
		do
		end

end
