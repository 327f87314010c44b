class STACK

feature

	chips: INTEGER

invariant
	chips > 0

end
