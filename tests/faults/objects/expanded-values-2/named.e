expanded class NAMED

feature

	name: detachable STRING

end
