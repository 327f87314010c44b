note model: z
deferred class TUSE feature
z: INTEGER
any_result (a: attached TA; b: attached TB): INTEGER require a = b deferred ensure a.k > 0 implies Result = 0 end
positive (a: attached TA; b: attached TB): INTEGER require a = b deferred ensure a.k > 0; Result = 0 end
end
