note model: item
deferred class PLAIN [G]
feature
	item: G
	copy_is_other (g: attached G): INTEGER deferred ensure g.twin /= g implies Result = 1 end
	value_like (g: attached G): INTEGER require g.twin = g deferred ensure Result = 1 end
	as_number (g: G): INTEGER require attached {INTEGER} g deferred ensure Result = 1 end
	two_numbers (g, h: G): INTEGER require attached {INTEGER} g as i and then attached {INTEGER} h as j and then i = j deferred ensure g = h implies Result = 1 end
	store (g: G) deferred ensure item ~ g end
end
