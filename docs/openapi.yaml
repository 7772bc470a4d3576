openapi: 3.0.3
info:
  title: drivepick API
  version: '1'
  description: Select and check mechanical drives. A value's name ends in its unit.
paths:
  /api/v1/catalogue/bearing_units/:
    get:
      operationId: catalogue_bearing_units_list
      summary: bearing units
      parameters:
      - in: query
        name: bore_mm
        schema:
          type: number
          format: float
        description: bore
      - in: query
        name: bore_mm_max
        schema:
          type: number
          format: float
        description: bore
      - in: query
        name: bore_mm_min
        schema:
          type: number
          format: float
        description: bore
      - in: query
        name: designation
        schema:
          type: string
        description: designation
      - in: query
        name: dynamic_rating_n
        schema:
          type: number
          format: float
        description: dynamic load rating
      - in: query
        name: dynamic_rating_n_max
        schema:
          type: number
          format: float
        description: dynamic load rating
      - in: query
        name: dynamic_rating_n_min
        schema:
          type: number
          format: float
        description: dynamic load rating
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -bore_mm
            - -designation
            - -dynamic_rating_n
            - -origin
            - -retired
            - -static_rating_n
            - bore_mm
            - designation
            - dynamic_rating_n
            - origin
            - retired
            - static_rating_n
        description: |-
          Ordering

          * `designation` - Designation
          * `-designation` - Designation (descending)
          * `bore_mm` - Bore mm
          * `-bore_mm` - Bore mm (descending)
          * `dynamic_rating_n` - Dynamic rating n
          * `-dynamic_rating_n` - Dynamic rating n (descending)
          * `static_rating_n` - Static rating n
          * `-static_rating_n` - Static rating n (descending)
          * `origin` - Origin
          * `-origin` - Origin (descending)
          * `retired` - Retired
          * `-retired` - Retired (descending)
        explode: false
        style: form
      - in: query
        name: origin
        schema:
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          enum:
          - derived
          - printed
          - provisional
          - published
          - restored
        description: |-
          origin

          * `printed` - printed
          * `published` - published
          * `restored` - restored
          * `derived` - derived
          * `provisional` - provisional
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: retired
        schema:
          type: boolean
        description: retired
      - in: query
        name: search
        schema:
          type: string
        description: Search
      - in: query
        name: static_rating_n
        schema:
          type: number
          format: float
        description: static load rating
      - in: query
        name: static_rating_n_max
        schema:
          type: number
          format: float
        description: static load rating
      - in: query
        name: static_rating_n_min
        schema:
          type: number
          format: float
        description: static load rating
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedBearingUnitList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/belt_c1/:
    get:
      operationId: catalogue_belt_c1_list
      summary: belt factor c1
      parameters:
      - in: query
        name: c1
        schema:
          type: number
          format: float
        description: c1
      - in: query
        name: c1_max
        schema:
          type: number
          format: float
        description: c1
      - in: query
        name: c1_min
        schema:
          type: number
          format: float
        description: c1
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -c1
            - -origin
            - -wrap_angle_deg
            - c1
            - origin
            - wrap_angle_deg
        description: |-
          Ordering

          * `wrap_angle_deg` - Wrap angle deg
          * `-wrap_angle_deg` - Wrap angle deg (descending)
          * `c1` - C1
          * `-c1` - C1 (descending)
          * `origin` - Origin
          * `-origin` - Origin (descending)
        explode: false
        style: form
      - in: query
        name: origin
        schema:
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          enum:
          - derived
          - printed
          - provisional
          - published
          - restored
        description: |-
          origin

          * `printed` - printed
          * `published` - published
          * `restored` - restored
          * `derived` - derived
          * `provisional` - provisional
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: search
        schema:
          type: string
        description: Search
      - in: query
        name: wrap_angle_deg
        schema:
          type: number
          format: float
        description: wrap angle
      - in: query
        name: wrap_angle_deg_max
        schema:
          type: number
          format: float
        description: wrap angle
      - in: query
        name: wrap_angle_deg_min
        schema:
          type: number
          format: float
        description: wrap angle
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedWrapFactorList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/belt_c2/:
    get:
      operationId: catalogue_belt_c2_list
      summary: belt factor c2
      parameters:
      - in: query
        name: c2
        schema:
          type: number
          format: float
        description: c2
      - in: query
        name: c2_max
        schema:
          type: number
          format: float
        description: c2
      - in: query
        name: c2_min
        schema:
          type: number
          format: float
        description: c2
      - in: query
        name: duty
        schema:
          type: string
          x-spec-enum-id: 38757b5525f50e84
          title: Belt duty
          enum:
          - heavy
          - light
          - medium
          - very_heavy
        description: |-
          belt duty

          * `light` - light
          * `medium` - medium
          * `heavy` - heavy
          * `very_heavy` - very heavy
      - in: query
        name: hours_up_to_and_including
        schema:
          type: number
          format: float
        description: hours a day, up to and including
      - in: query
        name: hours_up_to_and_including_max
        schema:
          type: number
          format: float
        description: hours a day, up to and including
      - in: query
        name: hours_up_to_and_including_min
        schema:
          type: number
          format: float
        description: hours a day, up to and including
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -c2
            - -duty
            - -hours_up_to_and_including
            - -origin
            - -starting_torque
            - c2
            - duty
            - hours_up_to_and_including
            - origin
            - starting_torque
        description: |-
          Ordering

          * `duty` - Duty
          * `-duty` - Duty (descending)
          * `starting_torque` - Starting torque
          * `-starting_torque` - Starting torque (descending)
          * `hours_up_to_and_including` - Hours up to and including
          * `-hours_up_to_and_including` - Hours up to and including (descending)
          * `c2` - C2
          * `-c2` - C2 (descending)
          * `origin` - Origin
          * `-origin` - Origin (descending)
        explode: false
        style: form
      - in: query
        name: origin
        schema:
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          enum:
          - derived
          - printed
          - provisional
          - published
          - restored
        description: |-
          origin

          * `printed` - printed
          * `published` - published
          * `restored` - restored
          * `derived` - derived
          * `provisional` - provisional
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: search
        schema:
          type: string
        description: Search
      - in: query
        name: starting_torque
        schema:
          type: string
          x-spec-enum-id: bdf6f64c8b18879a
          enum:
          - high
          - normal
        description: |-
          starting torque

          * `normal` - normal: under twice the rated torque
          * `high` - high: over twice the rated torque
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedBeltDutyFactorList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/belt_lengths/:
    get:
      operationId: catalogue_belt_lengths_list
      summary: belt lengths and c3
      parameters:
      - in: query
        name: c3
        schema:
          type: number
          format: float
        description: c3
      - in: query
        name: c3_max
        schema:
          type: number
          format: float
        description: c3
      - in: query
        name: c3_min
        schema:
          type: number
          format: float
        description: c3
      - in: query
        name: datum_length_mm
        schema:
          type: number
          format: float
        description: datum length
      - in: query
        name: datum_length_mm_max
        schema:
          type: number
          format: float
        description: datum length
      - in: query
        name: datum_length_mm_min
        schema:
          type: number
          format: float
        description: datum length
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -c3
            - -datum_length_mm
            - -origin
            - -retired
            - -section
            - c3
            - datum_length_mm
            - origin
            - retired
            - section
        description: |-
          Ordering

          * `section` - Section
          * `-section` - Section (descending)
          * `datum_length_mm` - Datum length mm
          * `-datum_length_mm` - Datum length mm (descending)
          * `c3` - C3
          * `-c3` - C3 (descending)
          * `origin` - Origin
          * `-origin` - Origin (descending)
          * `retired` - Retired
          * `-retired` - Retired (descending)
        explode: false
        style: form
      - in: query
        name: origin
        schema:
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          enum:
          - derived
          - printed
          - provisional
          - published
          - restored
        description: |-
          origin

          * `printed` - printed
          * `published` - published
          * `restored` - restored
          * `derived` - derived
          * `provisional` - provisional
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: retired
        schema:
          type: boolean
        description: retired
      - in: query
        name: search
        schema:
          type: string
        description: Search
      - in: query
        name: section
        schema:
          type: string
        description: section
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedBeltLengthList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/belt_pulleys/:
    get:
      operationId: catalogue_belt_pulleys_list
      summary: pulleys
      parameters:
      - in: query
        name: datum_diameter_mm
        schema:
          type: number
          format: float
        description: datum diameter
      - in: query
        name: datum_diameter_mm_max
        schema:
          type: number
          format: float
        description: datum diameter
      - in: query
        name: datum_diameter_mm_min
        schema:
          type: number
          format: float
        description: datum diameter
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -datum_diameter_mm
            - -origin
            - -retired
            - -section
            - datum_diameter_mm
            - origin
            - retired
            - section
        description: |-
          Ordering

          * `section` - Section
          * `-section` - Section (descending)
          * `datum_diameter_mm` - Datum diameter mm
          * `-datum_diameter_mm` - Datum diameter mm (descending)
          * `origin` - Origin
          * `-origin` - Origin (descending)
          * `retired` - Retired
          * `-retired` - Retired (descending)
        explode: false
        style: form
      - in: query
        name: origin
        schema:
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          enum:
          - derived
          - printed
          - provisional
          - published
          - restored
        description: |-
          origin

          * `printed` - printed
          * `published` - published
          * `restored` - restored
          * `derived` - derived
          * `provisional` - provisional
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: retired
        schema:
          type: boolean
        description: retired
      - in: query
        name: search
        schema:
          type: string
        description: Search
      - in: query
        name: section
        schema:
          type: string
        description: section
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedPulleyList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/belt_ranges/:
    get:
      operationId: catalogue_belt_ranges_list
      summary: belt ranges
      parameters:
      - in: query
        name: name
        schema:
          type: string
        description: name
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -name
            - -retired
            - -standard
            - name
            - retired
            - standard
        description: |-
          Ordering

          * `name` - Name
          * `-name` - Name (descending)
          * `standard` - Standard
          * `-standard` - Standard (descending)
          * `retired` - Retired
          * `-retired` - Retired (descending)
        explode: false
        style: form
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: retired
        schema:
          type: boolean
        description: retired
      - in: query
        name: search
        schema:
          type: string
        description: Search
      - in: query
        name: standard
        schema:
          type: boolean
        description: standard
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedBeltRangeList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/belt_ratings/:
    get:
      operationId: catalogue_belt_ratings_list
      summary: belt ratings
      parameters:
      - in: query
        name: datum_diameter_mm
        schema:
          type: number
          format: float
        description: datum diameter
      - in: query
        name: datum_diameter_mm_max
        schema:
          type: number
          format: float
        description: datum diameter
      - in: query
        name: datum_diameter_mm_min
        schema:
          type: number
          format: float
        description: datum diameter
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -datum_diameter_mm
            - -origin
            - -power_kw
            - -range
            - -ratio
            - -section
            - -speed_rpm
            - datum_diameter_mm
            - origin
            - power_kw
            - range
            - ratio
            - section
            - speed_rpm
        description: |-
          Ordering

          * `range` - Range
          * `-range` - Range (descending)
          * `section` - Section
          * `-section` - Section (descending)
          * `datum_diameter_mm` - Datum diameter mm
          * `-datum_diameter_mm` - Datum diameter mm (descending)
          * `ratio` - Ratio
          * `-ratio` - Ratio (descending)
          * `speed_rpm` - Speed rpm
          * `-speed_rpm` - Speed rpm (descending)
          * `power_kw` - Power kw
          * `-power_kw` - Power kw (descending)
          * `origin` - Origin
          * `-origin` - Origin (descending)
        explode: false
        style: form
      - in: query
        name: origin
        schema:
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          enum:
          - derived
          - printed
          - provisional
          - published
          - restored
        description: |-
          origin

          * `printed` - printed
          * `published` - published
          * `restored` - restored
          * `derived` - derived
          * `provisional` - provisional
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: power_kw
        schema:
          type: number
          format: float
        description: power per belt
      - in: query
        name: power_kw_max
        schema:
          type: number
          format: float
        description: power per belt
      - in: query
        name: power_kw_min
        schema:
          type: number
          format: float
        description: power per belt
      - in: query
        name: range
        schema:
          type: string
        description: belt range
      - in: query
        name: ratio
        schema:
          type: number
          format: float
        description: ratio
      - in: query
        name: ratio_max
        schema:
          type: number
          format: float
        description: ratio
      - in: query
        name: ratio_min
        schema:
          type: number
          format: float
        description: ratio
      - in: query
        name: search
        schema:
          type: string
        description: Search
      - in: query
        name: section
        schema:
          type: string
        description: section
      - in: query
        name: speed_rpm
        schema:
          type: number
          format: float
        description: speed of the small wheel
      - in: query
        name: speed_rpm_max
        schema:
          type: number
          format: float
        description: speed of the small wheel
      - in: query
        name: speed_rpm_min
        schema:
          type: number
          format: float
        description: speed of the small wheel
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedBeltRatingList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/belt_sections/:
    get:
      operationId: catalogue_belt_sections_list
      summary: belt sections
      parameters:
      - in: query
        name: datum_width_mm
        schema:
          type: number
          format: float
        description: datum width
      - in: query
        name: datum_width_mm_max
        schema:
          type: number
          format: float
        description: datum width
      - in: query
        name: datum_width_mm_min
        schema:
          type: number
          format: float
        description: datum width
      - in: query
        name: groove_34_deg_up_to_mm
        schema:
          type: number
          format: float
        description: 34° grooves up to
      - in: query
        name: groove_34_deg_up_to_mm_max
        schema:
          type: number
          format: float
        description: 34° grooves up to
      - in: query
        name: groove_34_deg_up_to_mm_min
        schema:
          type: number
          format: float
        description: 34° grooves up to
      - in: query
        name: groove_depth_mm
        schema:
          type: number
          format: float
        description: groove depth
      - in: query
        name: groove_depth_mm_max
        schema:
          type: number
          format: float
        description: groove depth
      - in: query
        name: groove_depth_mm_min
        schema:
          type: number
          format: float
        description: groove depth
      - in: query
        name: groove_edge_mm
        schema:
          type: number
          format: float
        description: groove to edge
      - in: query
        name: groove_edge_mm_max
        schema:
          type: number
          format: float
        description: groove to edge
      - in: query
        name: groove_edge_mm_min
        schema:
          type: number
          format: float
        description: groove to edge
      - in: query
        name: groove_pitch_mm
        schema:
          type: number
          format: float
        description: groove pitch
      - in: query
        name: groove_pitch_mm_max
        schema:
          type: number
          format: float
        description: groove pitch
      - in: query
        name: groove_pitch_mm_min
        schema:
          type: number
          format: float
        description: groove pitch
      - in: query
        name: height_mm
        schema:
          type: number
          format: float
        description: height
      - in: query
        name: height_mm_max
        schema:
          type: number
          format: float
        description: height
      - in: query
        name: height_mm_min
        schema:
          type: number
          format: float
        description: height
      - in: query
        name: mass_kg_m
        schema:
          type: number
          format: float
        description: mass per metre
      - in: query
        name: mass_kg_m_max
        schema:
          type: number
          format: float
        description: mass per metre
      - in: query
        name: mass_kg_m_min
        schema:
          type: number
          format: float
        description: mass per metre
      - in: query
        name: max_flex_rate_hz
        schema:
          type: number
          format: float
        description: highest flex rate
      - in: query
        name: max_flex_rate_hz_max
        schema:
          type: number
          format: float
        description: highest flex rate
      - in: query
        name: max_flex_rate_hz_min
        schema:
          type: number
          format: float
        description: highest flex rate
      - in: query
        name: max_speed_m_s
        schema:
          type: number
          format: float
        description: highest belt speed
      - in: query
        name: max_speed_m_s_max
        schema:
          type: number
          format: float
        description: highest belt speed
      - in: query
        name: max_speed_m_s_min
        schema:
          type: number
          format: float
        description: highest belt speed
      - in: query
        name: min_datum_diameter_mm
        schema:
          type: number
          format: float
        description: smallest pulley
      - in: query
        name: min_datum_diameter_mm_max
        schema:
          type: number
          format: float
        description: smallest pulley
      - in: query
        name: min_datum_diameter_mm_min
        schema:
          type: number
          format: float
        description: smallest pulley
      - in: query
        name: name
        schema:
          type: string
        description: name
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -datum_width_mm
            - -groove_34_deg_up_to_mm
            - -groove_depth_mm
            - -groove_edge_mm
            - -groove_pitch_mm
            - -height_mm
            - -mass_kg_m
            - -max_flex_rate_hz
            - -max_speed_m_s
            - -min_datum_diameter_mm
            - -name
            - -origin
            - -outside_over_datum_mm
            - -retired
            - -top_width_mm
            - datum_width_mm
            - groove_34_deg_up_to_mm
            - groove_depth_mm
            - groove_edge_mm
            - groove_pitch_mm
            - height_mm
            - mass_kg_m
            - max_flex_rate_hz
            - max_speed_m_s
            - min_datum_diameter_mm
            - name
            - origin
            - outside_over_datum_mm
            - retired
            - top_width_mm
        description: |-
          Ordering

          * `name` - Name
          * `-name` - Name (descending)
          * `top_width_mm` - Top width mm
          * `-top_width_mm` - Top width mm (descending)
          * `datum_width_mm` - Datum width mm
          * `-datum_width_mm` - Datum width mm (descending)
          * `height_mm` - Height mm
          * `-height_mm` - Height mm (descending)
          * `min_datum_diameter_mm` - Min datum diameter mm
          * `-min_datum_diameter_mm` - Min datum diameter mm (descending)
          * `groove_pitch_mm` - Groove pitch mm
          * `-groove_pitch_mm` - Groove pitch mm (descending)
          * `groove_edge_mm` - Groove edge mm
          * `-groove_edge_mm` - Groove edge mm (descending)
          * `groove_depth_mm` - Groove depth mm
          * `-groove_depth_mm` - Groove depth mm (descending)
          * `groove_34_deg_up_to_mm` - Groove 34 deg up to mm
          * `-groove_34_deg_up_to_mm` - Groove 34 deg up to mm (descending)
          * `mass_kg_m` - Mass kg m
          * `-mass_kg_m` - Mass kg m (descending)
          * `max_speed_m_s` - Max speed m s
          * `-max_speed_m_s` - Max speed m s (descending)
          * `max_flex_rate_hz` - Max flex rate hz
          * `-max_flex_rate_hz` - Max flex rate hz (descending)
          * `outside_over_datum_mm` - Outside over datum mm
          * `-outside_over_datum_mm` - Outside over datum mm (descending)
          * `origin` - Origin
          * `-origin` - Origin (descending)
          * `retired` - Retired
          * `-retired` - Retired (descending)
        explode: false
        style: form
      - in: query
        name: origin
        schema:
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          enum:
          - derived
          - printed
          - provisional
          - published
          - restored
        description: |-
          origin

          * `printed` - printed
          * `published` - published
          * `restored` - restored
          * `derived` - derived
          * `provisional` - provisional
      - in: query
        name: outside_over_datum_mm
        schema:
          type: number
          format: float
        description: outside less datum diameter
      - in: query
        name: outside_over_datum_mm_max
        schema:
          type: number
          format: float
        description: outside less datum diameter
      - in: query
        name: outside_over_datum_mm_min
        schema:
          type: number
          format: float
        description: outside less datum diameter
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: retired
        schema:
          type: boolean
        description: retired
      - in: query
        name: search
        schema:
          type: string
        description: Search
      - in: query
        name: top_width_mm
        schema:
          type: number
          format: float
        description: top width
      - in: query
        name: top_width_mm_max
        schema:
          type: number
          format: float
        description: top width
      - in: query
        name: top_width_mm_min
        schema:
          type: number
          format: float
        description: top width
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedBeltSectionList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/chain_application_factor/:
    get:
      operationId: catalogue_chain_application_factor_list
      summary: chain application factor (ISO 10823)
      parameters:
      - in: query
        name: driver
        schema:
          type: string
          x-spec-enum-id: a5c591261e4d5ca6
          enum:
          - electric_motor
          - multi_cylinder_engine
          - single_cylinder_engine
        description: |-
          driver

          * `electric_motor` - electric motor or turbine
          * `multi_cylinder_engine` - multi-cylinder engine
          * `single_cylinder_engine` - single-cylinder engine
      - in: query
        name: factor
        schema:
          type: number
          format: float
        description: application factor
      - in: query
        name: factor_max
        schema:
          type: number
          format: float
        description: application factor
      - in: query
        name: factor_min
        schema:
          type: number
          format: float
        description: application factor
      - in: query
        name: load_class
        schema:
          type: string
          x-spec-enum-id: 2db305b2833c210c
          enum:
          - I
          - II
          - III
          - IV
          - V
          - VI
        description: |-
          load class

          * `I` - I – uniform, small masses
          * `II` - II – uniform, medium masses
          * `III` - III – uneven, medium masses
          * `IV` - IV – uneven, medium masses, shocks
          * `V` - V – uneven, large masses, heavy shocks
          * `VI` - VI – uneven, very large masses, severe shocks
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -driver
            - -factor
            - -load_class
            - -origin
            - driver
            - factor
            - load_class
            - origin
        description: |-
          Ordering

          * `load_class` - Load class
          * `-load_class` - Load class (descending)
          * `driver` - Driver
          * `-driver` - Driver (descending)
          * `factor` - Factor
          * `-factor` - Factor (descending)
          * `origin` - Origin
          * `-origin` - Origin (descending)
        explode: false
        style: form
      - in: query
        name: origin
        schema:
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          enum:
          - derived
          - printed
          - provisional
          - published
          - restored
        description: |-
          origin

          * `printed` - printed
          * `published` - published
          * `restored` - restored
          * `derived` - derived
          * `provisional` - provisional
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: search
        schema:
          type: string
        description: Search
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedApplicationFactorList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/chain_bearing_pressure/:
    get:
      operationId: catalogue_chain_bearing_pressure_list
      summary: chain bearing pressures
      parameters:
      - in: query
        name: chain_speed_m_s
        schema:
          type: number
          format: float
        description: chain speed
      - in: query
        name: chain_speed_m_s_max
        schema:
          type: number
          format: float
        description: chain speed
      - in: query
        name: chain_speed_m_s_min
        schema:
          type: number
          format: float
        description: chain speed
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -chain_speed_m_s
            - -origin
            - -pressure_mpa
            - -teeth
            - chain_speed_m_s
            - origin
            - pressure_mpa
            - teeth
        description: |-
          Ordering

          * `chain_speed_m_s` - Chain speed m s
          * `-chain_speed_m_s` - Chain speed m s (descending)
          * `teeth` - Teeth
          * `-teeth` - Teeth (descending)
          * `pressure_mpa` - Pressure mpa
          * `-pressure_mpa` - Pressure mpa (descending)
          * `origin` - Origin
          * `-origin` - Origin (descending)
        explode: false
        style: form
      - in: query
        name: origin
        schema:
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          enum:
          - derived
          - printed
          - provisional
          - published
          - restored
        description: |-
          origin

          * `printed` - printed
          * `published` - published
          * `restored` - restored
          * `derived` - derived
          * `provisional` - provisional
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: pressure_mpa
        schema:
          type: number
          format: float
        description: base bearing pressure
      - in: query
        name: pressure_mpa_max
        schema:
          type: number
          format: float
        description: base bearing pressure
      - in: query
        name: pressure_mpa_min
        schema:
          type: number
          format: float
        description: base bearing pressure
      - in: query
        name: search
        schema:
          type: string
        description: Search
      - in: query
        name: teeth
        schema:
          type: integer
        description: teeth
      - in: query
        name: teeth_max
        schema:
          type: integer
        description: teeth
      - in: query
        name: teeth_min
        schema:
          type: integer
        description: teeth
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedBearingPressureList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/chain_f5/:
    get:
      operationId: catalogue_chain_f5_list
      summary: chain factor f5
      parameters:
      - in: query
        name: f5
        schema:
          type: number
          format: float
        description: f5
      - in: query
        name: f5_max
        schema:
          type: number
          format: float
        description: f5
      - in: query
        name: f5_min
        schema:
          type: number
          format: float
        description: f5
      - in: query
        name: lubrication
        schema:
          type: string
          x-spec-enum-id: 1c139251c1fe7307
          enum:
          - adequate
          - inadequate_clean
          - inadequate_dirty
          - none
        description: |-
          lubrication

          * `adequate` - adequate
          * `inadequate_clean` - inadequate, clean
          * `inadequate_dirty` - inadequate, dirty
          * `none` - none
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -f5
            - -lubrication
            - -origin
            - -speed_up_to_and_including_m_s
            - f5
            - lubrication
            - origin
            - speed_up_to_and_including_m_s
        description: |-
          Ordering

          * `lubrication` - Lubrication
          * `-lubrication` - Lubrication (descending)
          * `speed_up_to_and_including_m_s` - Speed up to and including m s
          * `-speed_up_to_and_including_m_s` - Speed up to and including m s (descending)
          * `f5` - F5
          * `-f5` - F5 (descending)
          * `origin` - Origin
          * `-origin` - Origin (descending)
        explode: false
        style: form
      - in: query
        name: origin
        schema:
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          enum:
          - derived
          - printed
          - provisional
          - published
          - restored
        description: |-
          origin

          * `printed` - printed
          * `published` - published
          * `restored` - restored
          * `derived` - derived
          * `provisional` - provisional
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: search
        schema:
          type: string
        description: Search
      - in: query
        name: speed_up_to_and_including_m_s
        schema:
          type: number
          format: float
        description: chain speed, up to and including
      - in: query
        name: speed_up_to_and_including_m_s_max
        schema:
          type: number
          format: float
        description: chain speed, up to and including
      - in: query
        name: speed_up_to_and_including_m_s_min
        schema:
          type: number
          format: float
        description: chain speed, up to and including
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedLubricationFactorList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/chain_factors/:
    get:
      operationId: catalogue_chain_factors_list
      summary: chain modifying factors
      parameters:
      - in: query
        name: at
        schema:
          type: number
          format: float
        description: at
      - in: query
        name: at_max
        schema:
          type: number
          format: float
        description: at
      - in: query
        name: at_min
        schema:
          type: number
          format: float
        description: at
      - in: query
        name: factor
        schema:
          type: string
          x-spec-enum-id: e77457adffdd7418
          enum:
          - f2
          - f3
          - f4
          - lambda_shock
          - strand_factor
        description: |-
          factor

          * `f2` - f2, by ratio
          * `f3` - f3, by shock factor
          * `f4` - f4, by centre distance in pitches
          * `lambda_shock` - λ, by shock factor
          * `strand_factor` - strand factor, by strands
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -at
            - -factor
            - -origin
            - -value
            - at
            - factor
            - origin
            - value
        description: |-
          Ordering

          * `factor` - Factor
          * `-factor` - Factor (descending)
          * `at` - At
          * `-at` - At (descending)
          * `value` - Value
          * `-value` - Value (descending)
          * `origin` - Origin
          * `-origin` - Origin (descending)
        explode: false
        style: form
      - in: query
        name: origin
        schema:
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          enum:
          - derived
          - printed
          - provisional
          - published
          - restored
        description: |-
          origin

          * `printed` - printed
          * `published` - published
          * `restored` - restored
          * `derived` - derived
          * `provisional` - provisional
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: search
        schema:
          type: string
        description: Search
      - in: query
        name: value
        schema:
          type: number
          format: float
        description: value
      - in: query
        name: value_max
        schema:
          type: number
          format: float
        description: value
      - in: query
        name: value_min
        schema:
          type: number
          format: float
        description: value
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedChainFactorList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/chain_lambda/:
    get:
      operationId: catalogue_chain_lambda_list
      summary: chain factor λ
      parameters:
      - in: query
        name: centre_distance_pitches
        schema:
          type: number
          format: float
        description: centre distance in pitches
      - in: query
        name: centre_distance_pitches_max
        schema:
          type: number
          format: float
        description: centre distance in pitches
      - in: query
        name: centre_distance_pitches_min
        schema:
          type: number
          format: float
        description: centre distance in pitches
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -centre_distance_pitches
            - -origin
            - -ratio
            - -value
            - centre_distance_pitches
            - origin
            - ratio
            - value
        description: |-
          Ordering

          * `centre_distance_pitches` - Centre distance pitches
          * `-centre_distance_pitches` - Centre distance pitches (descending)
          * `ratio` - Ratio
          * `-ratio` - Ratio (descending)
          * `value` - Value
          * `-value` - Value (descending)
          * `origin` - Origin
          * `-origin` - Origin (descending)
        explode: false
        style: form
      - in: query
        name: origin
        schema:
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          enum:
          - derived
          - printed
          - provisional
          - published
          - restored
        description: |-
          origin

          * `printed` - printed
          * `published` - published
          * `restored` - restored
          * `derived` - derived
          * `provisional` - provisional
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: ratio
        schema:
          type: number
          format: float
        description: ratio
      - in: query
        name: ratio_max
        schema:
          type: number
          format: float
        description: ratio
      - in: query
        name: ratio_min
        schema:
          type: number
          format: float
        description: ratio
      - in: query
        name: search
        schema:
          type: string
        description: Search
      - in: query
        name: value
        schema:
          type: number
          format: float
        description: λ
      - in: query
        name: value_max
        schema:
          type: number
          format: float
        description: λ
      - in: query
        name: value_min
        schema:
          type: number
          format: float
        description: λ
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedFrictionPathFactorList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/chain_lubrication/:
    get:
      operationId: catalogue_chain_lubrication_list
      summary: chain lubrication advice
      parameters:
      - in: query
        name: method
        schema:
          type: string
          x-spec-enum-id: 5065cded9e16c955
          title: Recommended lubrication
          enum:
          - bath
          - drip
          - pressure_circulation
          - spray
        description: |-
          recommended lubrication

          * `drip` - drip feed
          * `bath` - oil bath
          * `pressure_circulation` - pressure circulation
          * `spray` - oil spray
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -method
            - -origin
            - -speed_up_to_and_including_m_s
            - method
            - origin
            - speed_up_to_and_including_m_s
        description: |-
          Ordering

          * `speed_up_to_and_including_m_s` - Speed up to and including m s
          * `-speed_up_to_and_including_m_s` - Speed up to and including m s (descending)
          * `method` - Method
          * `-method` - Method (descending)
          * `origin` - Origin
          * `-origin` - Origin (descending)
        explode: false
        style: form
      - in: query
        name: origin
        schema:
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          enum:
          - derived
          - printed
          - provisional
          - published
          - restored
        description: |-
          origin

          * `printed` - printed
          * `published` - published
          * `restored` - restored
          * `derived` - derived
          * `provisional` - provisional
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: search
        schema:
          type: string
        description: Search
      - in: query
        name: speed_up_to_and_including_m_s
        schema:
          type: number
          format: float
        description: chain speed, up to and including
      - in: query
        name: speed_up_to_and_including_m_s_max
        schema:
          type: number
          format: float
        description: chain speed, up to and including
      - in: query
        name: speed_up_to_and_including_m_s_min
        schema:
          type: number
          format: float
        description: chain speed, up to and including
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedLubricationAdviceList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/chain_ratings/:
    get:
      operationId: catalogue_chain_ratings_list
      summary: chain ratings
      parameters:
      - in: query
        name: chain
        schema:
          type: string
        description: roller chain
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -chain
            - -origin
            - -power_kw
            - -speed_rpm
            - -teeth
            - chain
            - origin
            - power_kw
            - speed_rpm
            - teeth
        description: |-
          Ordering

          * `chain` - Chain
          * `-chain` - Chain (descending)
          * `teeth` - Teeth
          * `-teeth` - Teeth (descending)
          * `speed_rpm` - Speed rpm
          * `-speed_rpm` - Speed rpm (descending)
          * `power_kw` - Power kw
          * `-power_kw` - Power kw (descending)
          * `origin` - Origin
          * `-origin` - Origin (descending)
        explode: false
        style: form
      - in: query
        name: origin
        schema:
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          enum:
          - derived
          - printed
          - provisional
          - published
          - restored
        description: |-
          origin

          * `printed` - printed
          * `published` - published
          * `restored` - restored
          * `derived` - derived
          * `provisional` - provisional
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: power_kw
        schema:
          type: number
          format: float
        description: rated power
      - in: query
        name: power_kw_max
        schema:
          type: number
          format: float
        description: rated power
      - in: query
        name: power_kw_min
        schema:
          type: number
          format: float
        description: rated power
      - in: query
        name: search
        schema:
          type: string
        description: Search
      - in: query
        name: speed_rpm
        schema:
          type: number
          format: float
        description: speed of the small wheel
      - in: query
        name: speed_rpm_max
        schema:
          type: number
          format: float
        description: speed of the small wheel
      - in: query
        name: speed_rpm_min
        schema:
          type: number
          format: float
        description: speed of the small wheel
      - in: query
        name: teeth
        schema:
          type: integer
        description: teeth
      - in: query
        name: teeth_max
        schema:
          type: integer
        description: teeth
      - in: query
        name: teeth_min
        schema:
          type: integer
        description: teeth
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedChainRatingList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/chain_shock_factor/:
    get:
      operationId: catalogue_chain_shock_factor_list
      summary: chain shock factor Y
      parameters:
      - in: query
        name: driver
        schema:
          type: string
          x-spec-enum-id: a5c591261e4d5ca6
          enum:
          - electric_motor
          - multi_cylinder_engine
          - single_cylinder_engine
        description: |-
          driver

          * `electric_motor` - electric motor or turbine
          * `multi_cylinder_engine` - multi-cylinder engine
          * `single_cylinder_engine` - single-cylinder engine
      - in: query
        name: load_class
        schema:
          type: string
          x-spec-enum-id: 2db305b2833c210c
          enum:
          - I
          - II
          - III
          - IV
          - V
          - VI
        description: |-
          load class

          * `I` - I – uniform, small masses
          * `II` - II – uniform, medium masses
          * `III` - III – uneven, medium masses
          * `IV` - IV – uneven, medium masses, shocks
          * `V` - V – uneven, large masses, heavy shocks
          * `VI` - VI – uneven, very large masses, severe shocks
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -driver
            - -load_class
            - -origin
            - -shock_factor
            - driver
            - load_class
            - origin
            - shock_factor
        description: |-
          Ordering

          * `load_class` - Load class
          * `-load_class` - Load class (descending)
          * `driver` - Driver
          * `-driver` - Driver (descending)
          * `shock_factor` - Shock factor
          * `-shock_factor` - Shock factor (descending)
          * `origin` - Origin
          * `-origin` - Origin (descending)
        explode: false
        style: form
      - in: query
        name: origin
        schema:
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          enum:
          - derived
          - printed
          - provisional
          - published
          - restored
        description: |-
          origin

          * `printed` - printed
          * `published` - published
          * `restored` - restored
          * `derived` - derived
          * `provisional` - provisional
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: search
        schema:
          type: string
        description: Search
      - in: query
        name: shock_factor
        schema:
          type: number
          format: float
        description: shock factor Y
      - in: query
        name: shock_factor_max
        schema:
          type: number
          format: float
        description: shock factor Y
      - in: query
        name: shock_factor_min
        schema:
          type: number
          format: float
        description: shock factor Y
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedShockFactorList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/chains/:
    get:
      operationId: catalogue_chains_list
      summary: roller chains
      parameters:
      - in: query
        name: ansi_number
        schema:
          type: string
        description: ANSI number
      - in: query
        name: bearing_area_mm2
        schema:
          type: number
          format: float
        description: bearing area
      - in: query
        name: bearing_area_mm2_max
        schema:
          type: number
          format: float
        description: bearing area
      - in: query
        name: bearing_area_mm2_min
        schema:
          type: number
          format: float
        description: bearing area
      - in: query
        name: breaking_load_kn
        schema:
          type: number
          format: float
        description: breaking load
      - in: query
        name: breaking_load_kn_max
        schema:
          type: number
          format: float
        description: breaking load
      - in: query
        name: breaking_load_kn_min
        schema:
          type: number
          format: float
        description: breaking load
      - in: query
        name: designation
        schema:
          type: string
        description: designation
      - in: query
        name: inner_width_mm
        schema:
          type: number
          format: float
        description: inner width
      - in: query
        name: inner_width_mm_max
        schema:
          type: number
          format: float
        description: inner width
      - in: query
        name: inner_width_mm_min
        schema:
          type: number
          format: float
        description: inner width
      - in: query
        name: k_impact
        schema:
          type: number
          format: float
        description: roller impact constant
      - in: query
        name: k_impact_max
        schema:
          type: number
          format: float
        description: roller impact constant
      - in: query
        name: k_impact_min
        schema:
          type: number
          format: float
        description: roller impact constant
      - in: query
        name: k_plate
        schema:
          type: number
          format: float
        description: plate fatigue constant
      - in: query
        name: k_plate_max
        schema:
          type: number
          format: float
        description: plate fatigue constant
      - in: query
        name: k_plate_min
        schema:
          type: number
          format: float
        description: plate fatigue constant
      - in: query
        name: mass_kg_m
        schema:
          type: number
          format: float
        description: mass per metre
      - in: query
        name: mass_kg_m_max
        schema:
          type: number
          format: float
        description: mass per metre
      - in: query
        name: mass_kg_m_min
        schema:
          type: number
          format: float
        description: mass per metre
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -ansi_number
            - -bearing_area_mm2
            - -breaking_load_kn
            - -designation
            - -inner_width_mm
            - -k_impact
            - -k_plate
            - -mass_kg_m
            - -origin
            - -pin_diameter_mm
            - -pitch_mm
            - -rating_origin
            - -retired
            - -roller_diameter_mm
            - -series
            - -strands
            - -transverse_pitch_mm
            - ansi_number
            - bearing_area_mm2
            - breaking_load_kn
            - designation
            - inner_width_mm
            - k_impact
            - k_plate
            - mass_kg_m
            - origin
            - pin_diameter_mm
            - pitch_mm
            - rating_origin
            - retired
            - roller_diameter_mm
            - series
            - strands
            - transverse_pitch_mm
        description: |-
          Ordering

          * `designation` - Designation
          * `-designation` - Designation (descending)
          * `series` - Series
          * `-series` - Series (descending)
          * `ansi_number` - Ansi number
          * `-ansi_number` - Ansi number (descending)
          * `strands` - Strands
          * `-strands` - Strands (descending)
          * `pitch_mm` - Pitch mm
          * `-pitch_mm` - Pitch mm (descending)
          * `roller_diameter_mm` - Roller diameter mm
          * `-roller_diameter_mm` - Roller diameter mm (descending)
          * `inner_width_mm` - Inner width mm
          * `-inner_width_mm` - Inner width mm (descending)
          * `pin_diameter_mm` - Pin diameter mm
          * `-pin_diameter_mm` - Pin diameter mm (descending)
          * `transverse_pitch_mm` - Transverse pitch mm
          * `-transverse_pitch_mm` - Transverse pitch mm (descending)
          * `breaking_load_kn` - Breaking load kn
          * `-breaking_load_kn` - Breaking load kn (descending)
          * `bearing_area_mm2` - Bearing area mm2
          * `-bearing_area_mm2` - Bearing area mm2 (descending)
          * `mass_kg_m` - Mass kg m
          * `-mass_kg_m` - Mass kg m (descending)
          * `k_plate` - K plate
          * `-k_plate` - K plate (descending)
          * `k_impact` - K impact
          * `-k_impact` - K impact (descending)
          * `origin` - Origin
          * `-origin` - Origin (descending)
          * `retired` - Retired
          * `-retired` - Retired (descending)
          * `rating_origin` - Rating origin
          * `-rating_origin` - Rating origin (descending)
        explode: false
        style: form
      - in: query
        name: origin
        schema:
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          enum:
          - derived
          - printed
          - provisional
          - published
          - restored
        description: |-
          origin

          * `printed` - printed
          * `published` - published
          * `restored` - restored
          * `derived` - derived
          * `provisional` - provisional
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: pin_diameter_mm
        schema:
          type: number
          format: float
        description: pin diameter
      - in: query
        name: pin_diameter_mm_max
        schema:
          type: number
          format: float
        description: pin diameter
      - in: query
        name: pin_diameter_mm_min
        schema:
          type: number
          format: float
        description: pin diameter
      - in: query
        name: pitch_mm
        schema:
          type: number
          format: float
        description: pitch
      - in: query
        name: pitch_mm_max
        schema:
          type: number
          format: float
        description: pitch
      - in: query
        name: pitch_mm_min
        schema:
          type: number
          format: float
        description: pitch
      - in: query
        name: rating_origin
        schema:
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          title: Origin of the two constants
          enum:
          - derived
          - printed
          - provisional
          - published
          - restored
        description: |-
          origin of the two constants

          * `printed` - printed
          * `published` - published
          * `restored` - restored
          * `derived` - derived
          * `provisional` - provisional
      - in: query
        name: retired
        schema:
          type: boolean
        description: retired
      - in: query
        name: roller_diameter_mm
        schema:
          type: number
          format: float
        description: roller diameter
      - in: query
        name: roller_diameter_mm_max
        schema:
          type: number
          format: float
        description: roller diameter
      - in: query
        name: roller_diameter_mm_min
        schema:
          type: number
          format: float
        description: roller diameter
      - in: query
        name: search
        schema:
          type: string
        description: Search
      - in: query
        name: series
        schema:
          type: string
          x-spec-enum-id: 91b22c4c0392adfa
          enum:
          - A
          - B
        description: |-
          series

          * `B` - B, European
          * `A` - A, American
      - in: query
        name: strands
        schema:
          type: integer
        description: strands
      - in: query
        name: strands_max
        schema:
          type: integer
        description: strands
      - in: query
        name: strands_min
        schema:
          type: integer
        description: strands
      - in: query
        name: transverse_pitch_mm
        schema:
          type: number
          format: float
        description: transverse pitch
      - in: query
        name: transverse_pitch_mm_max
        schema:
          type: number
          format: float
        description: transverse pitch
      - in: query
        name: transverse_pitch_mm_min
        schema:
          type: number
          format: float
        description: transverse pitch
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedChainList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/conveyor_length_factor/:
    get:
      operationId: catalogue_conveyor_length_factor_list
      summary: conveyor length factors
      parameters:
      - in: query
        name: factor
        schema:
          type: number
          format: float
        description: conveyor length factor
      - in: query
        name: factor_max
        schema:
          type: number
          format: float
        description: conveyor length factor
      - in: query
        name: factor_min
        schema:
          type: number
          format: float
        description: conveyor length factor
      - in: query
        name: length_m
        schema:
          type: number
          format: float
        description: conveying length
      - in: query
        name: length_m_max
        schema:
          type: number
          format: float
        description: conveying length
      - in: query
        name: length_m_min
        schema:
          type: number
          format: float
        description: conveying length
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -factor
            - -length_m
            - -origin
            - factor
            - length_m
            - origin
        description: |-
          Ordering

          * `length_m` - Length m
          * `-length_m` - Length m (descending)
          * `factor` - Factor
          * `-factor` - Factor (descending)
          * `origin` - Origin
          * `-origin` - Origin (descending)
        explode: false
        style: form
      - in: query
        name: origin
        schema:
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          enum:
          - derived
          - printed
          - provisional
          - published
          - restored
        description: |-
          origin

          * `printed` - printed
          * `published` - published
          * `restored` - restored
          * `derived` - derived
          * `provisional` - provisional
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: search
        schema:
          type: string
        description: Search
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedConveyorLengthFactorList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/documents/{id}/:
    get:
      operationId: catalogue_documents_retrieve
      summary: A frame's drawing or data sheet
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
            image/png:
              schema:
                type: string
                format: binary
            image/jpeg:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/drive_types/:
    get:
      operationId: catalogue_drive_types_list
      summary: kinds of drive
      parameters:
      - in: query
        name: drive_type
        schema:
          type: string
          x-spec-enum-id: 43ae75577dbcd91b
          title: Kind of drive
          enum:
          - bevel_gear
          - chain
          - cylindrical_gear
          - flat_belt
          - friction
          - hypoid_gear
          - planetary_gear
          - toothed_belt
          - v_belt
          - worm_gear
        description: |-
          kind of drive

          * `cylindrical_gear` - spur or helical gears
          * `planetary_gear` - planetary gear
          * `bevel_gear` - bevel gears
          * `hypoid_gear` - hypoid gears
          * `worm_gear` - worm gear
          * `chain` - chain drive
          * `flat_belt` - flat belt drive
          * `v_belt` - V-belt drive
          * `toothed_belt` - toothed belt drive
          * `friction` - friction drive
      - in: query
        name: max_efficiency_percent
        schema:
          type: number
          format: float
        description: best efficiency
      - in: query
        name: max_efficiency_percent_max
        schema:
          type: number
          format: float
        description: best efficiency
      - in: query
        name: max_efficiency_percent_min
        schema:
          type: number
          format: float
        description: best efficiency
      - in: query
        name: max_power_kw
        schema:
          type: number
          format: float
        description: highest power
      - in: query
        name: max_power_kw_max
        schema:
          type: number
          format: float
        description: highest power
      - in: query
        name: max_power_kw_min
        schema:
          type: number
          format: float
        description: highest power
      - in: query
        name: max_ratio
        schema:
          type: number
          format: float
        description: highest ratio in one stage
      - in: query
        name: max_ratio_max
        schema:
          type: number
          format: float
        description: highest ratio in one stage
      - in: query
        name: max_ratio_min
        schema:
          type: number
          format: float
        description: highest ratio in one stage
      - in: query
        name: max_speed_m_s
        schema:
          type: number
          format: float
        description: highest peripheral speed
      - in: query
        name: max_speed_m_s_max
        schema:
          type: number
          format: float
        description: highest peripheral speed
      - in: query
        name: max_speed_m_s_min
        schema:
          type: number
          format: float
        description: highest peripheral speed
      - in: query
        name: min_mass_kg_per_kw
        schema:
          type: number
          format: float
        description: least mass for its power
      - in: query
        name: min_mass_kg_per_kw_max
        schema:
          type: number
          format: float
        description: least mass for its power
      - in: query
        name: min_mass_kg_per_kw_min
        schema:
          type: number
          format: float
        description: least mass for its power
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -drive_type
            - -max_efficiency_percent
            - -max_power_kw
            - -max_ratio
            - -max_speed_m_s
            - -min_mass_kg_per_kw
            - -origin
            - drive_type
            - max_efficiency_percent
            - max_power_kw
            - max_ratio
            - max_speed_m_s
            - min_mass_kg_per_kw
            - origin
        description: |-
          Ordering

          * `drive_type` - Drive type
          * `-drive_type` - Drive type (descending)
          * `max_power_kw` - Max power kw
          * `-max_power_kw` - Max power kw (descending)
          * `max_ratio` - Max ratio
          * `-max_ratio` - Max ratio (descending)
          * `max_speed_m_s` - Max speed m s
          * `-max_speed_m_s` - Max speed m s (descending)
          * `max_efficiency_percent` - Max efficiency percent
          * `-max_efficiency_percent` - Max efficiency percent (descending)
          * `min_mass_kg_per_kw` - Min mass kg per kw
          * `-min_mass_kg_per_kw` - Min mass kg per kw (descending)
          * `origin` - Origin
          * `-origin` - Origin (descending)
        explode: false
        style: form
      - in: query
        name: origin
        schema:
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          enum:
          - derived
          - printed
          - provisional
          - published
          - restored
        description: |-
          origin

          * `printed` - printed
          * `published` - published
          * `restored` - restored
          * `derived` - derived
          * `provisional` - provisional
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: search
        schema:
          type: string
        description: Search
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDriveTypeList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/frames/:
    get:
      operationId: catalogue_frames_list
      summary: frame sizes
      parameters:
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -output_shaft_mm
            - -series
            - -size
            - output_shaft_mm
            - series
            - size
        description: |-
          Ordering

          * `series` - Series
          * `-series` - Series (descending)
          * `size` - Size
          * `-size` - Size (descending)
          * `output_shaft_mm` - Output shaft mm
          * `-output_shaft_mm` - Output shaft mm (descending)
        explode: false
        style: form
      - in: query
        name: output_shaft_mm
        schema:
          type: number
          format: float
        description: output shaft diameter
      - in: query
        name: output_shaft_mm_max
        schema:
          type: number
          format: float
        description: output shaft diameter
      - in: query
        name: output_shaft_mm_min
        schema:
          type: number
          format: float
        description: output shaft diameter
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: search
        schema:
          type: string
        description: Search
      - in: query
        name: series
        schema:
          type: string
        description: series
      - in: query
        name: size
        schema:
          type: string
        description: size
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedFrameList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/gear_steels/:
    get:
      operationId: catalogue_gear_steels_list
      summary: gear steels
      parameters:
      - in: query
        name: code
        schema:
          type: string
        description: code
      - in: query
        name: high_flank_load_mpa
        schema:
          type: number
          format: float
        description: permitted flank load, to
      - in: query
        name: high_flank_load_mpa_max
        schema:
          type: number
          format: float
        description: permitted flank load, to
      - in: query
        name: high_flank_load_mpa_min
        schema:
          type: number
          format: float
        description: permitted flank load, to
      - in: query
        name: low_flank_load_mpa
        schema:
          type: number
          format: float
        description: permitted flank load, from
      - in: query
        name: low_flank_load_mpa_max
        schema:
          type: number
          format: float
        description: permitted flank load, from
      - in: query
        name: low_flank_load_mpa_min
        schema:
          type: number
          format: float
        description: permitted flank load, from
      - in: query
        name: name_en
        schema:
          type: string
        description: English name
      - in: query
        name: name_hu
        schema:
          type: string
        description: Hungarian name
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -code
            - -high_flank_load_mpa
            - -low_flank_load_mpa
            - -name_en
            - -name_hu
            - -origin
            - -root_strength_mpa
            - -wear_test_stress_mpa
            - code
            - high_flank_load_mpa
            - low_flank_load_mpa
            - name_en
            - name_hu
            - origin
            - root_strength_mpa
            - wear_test_stress_mpa
        description: |-
          Ordering

          * `code` - Code
          * `-code` - Code (descending)
          * `name_en` - Name en
          * `-name_en` - Name en (descending)
          * `name_hu` - Name hu
          * `-name_hu` - Name hu (descending)
          * `low_flank_load_mpa` - Low flank load mpa
          * `-low_flank_load_mpa` - Low flank load mpa (descending)
          * `high_flank_load_mpa` - High flank load mpa
          * `-high_flank_load_mpa` - High flank load mpa (descending)
          * `root_strength_mpa` - Root strength mpa
          * `-root_strength_mpa` - Root strength mpa (descending)
          * `wear_test_stress_mpa` - Wear test stress mpa
          * `-wear_test_stress_mpa` - Wear test stress mpa (descending)
          * `origin` - Origin
          * `-origin` - Origin (descending)
        explode: false
        style: form
      - in: query
        name: origin
        schema:
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          enum:
          - derived
          - printed
          - provisional
          - published
          - restored
        description: |-
          origin

          * `printed` - printed
          * `published` - published
          * `restored` - restored
          * `derived` - derived
          * `provisional` - provisional
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: root_strength_mpa
        schema:
          type: number
          format: float
        description: root strength
      - in: query
        name: root_strength_mpa_max
        schema:
          type: number
          format: float
        description: root strength
      - in: query
        name: root_strength_mpa_min
        schema:
          type: number
          format: float
        description: root strength
      - in: query
        name: search
        schema:
          type: string
        description: Search
      - in: query
        name: wear_test_stress_mpa
        schema:
          type: number
          format: float
        description: stress in the wear test
      - in: query
        name: wear_test_stress_mpa_max
        schema:
          type: number
          format: float
        description: stress in the wear test
      - in: query
        name: wear_test_stress_mpa_min
        schema:
          type: number
          format: float
        description: stress in the wear test
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedGearSteelList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/gear_units/:
    get:
      operationId: catalogue_gear_units_list
      summary: gear units without motors
      parameters:
      - in: query
        name: efficiency_percent
        schema:
          type: number
          format: float
        description: efficiency
      - in: query
        name: efficiency_percent_max
        schema:
          type: number
          format: float
        description: efficiency
      - in: query
        name: efficiency_percent_min
        schema:
          type: number
          format: float
        description: efficiency
      - in: query
        name: input_speed_rpm
        schema:
          type: number
          format: float
        description: input speed
      - in: query
        name: input_speed_rpm_max
        schema:
          type: number
          format: float
        description: input speed
      - in: query
        name: input_speed_rpm_min
        schema:
          type: number
          format: float
        description: input speed
      - in: query
        name: max_input_power_kw
        schema:
          type: number
          format: float
        description: permitted input power
      - in: query
        name: max_input_power_kw_max
        schema:
          type: number
          format: float
        description: permitted input power
      - in: query
        name: max_input_power_kw_min
        schema:
          type: number
          format: float
        description: permitted input power
      - in: query
        name: max_radial_load_n
        schema:
          type: number
          format: float
        description: permitted radial load
      - in: query
        name: max_radial_load_n_max
        schema:
          type: number
          format: float
        description: permitted radial load
      - in: query
        name: max_radial_load_n_min
        schema:
          type: number
          format: float
        description: permitted radial load
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -efficiency_percent
            - -input_speed_rpm
            - -max_input_power_kw
            - -max_radial_load_n
            - -origin
            - -output_speed_rpm
            - -output_torque_nm
            - -ratio
            - -retired
            - -series
            - -size
            - -thermal_power_kw
            - efficiency_percent
            - input_speed_rpm
            - max_input_power_kw
            - max_radial_load_n
            - origin
            - output_speed_rpm
            - output_torque_nm
            - ratio
            - retired
            - series
            - size
            - thermal_power_kw
        description: |-
          Ordering

          * `series` - Series
          * `-series` - Series (descending)
          * `size` - Size
          * `-size` - Size (descending)
          * `ratio` - Ratio
          * `-ratio` - Ratio (descending)
          * `input_speed_rpm` - Input speed rpm
          * `-input_speed_rpm` - Input speed rpm (descending)
          * `output_speed_rpm` - Output speed rpm
          * `-output_speed_rpm` - Output speed rpm (descending)
          * `output_torque_nm` - Output torque nm
          * `-output_torque_nm` - Output torque nm (descending)
          * `max_input_power_kw` - Max input power kw
          * `-max_input_power_kw` - Max input power kw (descending)
          * `efficiency_percent` - Efficiency percent
          * `-efficiency_percent` - Efficiency percent (descending)
          * `thermal_power_kw` - Thermal power kw
          * `-thermal_power_kw` - Thermal power kw (descending)
          * `max_radial_load_n` - Max radial load n
          * `-max_radial_load_n` - Max radial load n (descending)
          * `origin` - Origin
          * `-origin` - Origin (descending)
          * `retired` - Retired
          * `-retired` - Retired (descending)
        explode: false
        style: form
      - in: query
        name: origin
        schema:
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          enum:
          - derived
          - printed
          - provisional
          - published
          - restored
        description: |-
          origin

          * `printed` - printed
          * `published` - published
          * `restored` - restored
          * `derived` - derived
          * `provisional` - provisional
      - in: query
        name: output_speed_rpm
        schema:
          type: number
          format: float
        description: output speed
      - in: query
        name: output_speed_rpm_max
        schema:
          type: number
          format: float
        description: output speed
      - in: query
        name: output_speed_rpm_min
        schema:
          type: number
          format: float
        description: output speed
      - in: query
        name: output_torque_nm
        schema:
          type: number
          format: float
        description: rated torque
      - in: query
        name: output_torque_nm_max
        schema:
          type: number
          format: float
        description: rated torque
      - in: query
        name: output_torque_nm_min
        schema:
          type: number
          format: float
        description: rated torque
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: ratio
        schema:
          type: number
          format: float
        description: ratio
      - in: query
        name: ratio_max
        schema:
          type: number
          format: float
        description: ratio
      - in: query
        name: ratio_min
        schema:
          type: number
          format: float
        description: ratio
      - in: query
        name: retired
        schema:
          type: boolean
        description: retired
      - in: query
        name: search
        schema:
          type: string
        description: Search
      - in: query
        name: series
        schema:
          type: string
        description: series
      - in: query
        name: size
        schema:
          type: string
        description: size
      - in: query
        name: thermal_power_kw
        schema:
          type: number
          format: float
        description: thermal power
      - in: query
        name: thermal_power_kw_max
        schema:
          type: number
          format: float
        description: thermal power
      - in: query
        name: thermal_power_kw_min
        schema:
          type: number
          format: float
        description: thermal power
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedGearUnitList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/gearmotor_f1/:
    get:
      operationId: catalogue_gearmotor_f1_list
      summary: gearmotor factor f1
      parameters:
      - in: query
        name: driver
        schema:
          type: string
          x-spec-enum-id: a5c591261e4d5ca6
          enum:
          - electric_motor
          - multi_cylinder_engine
          - single_cylinder_engine
        description: |-
          driver

          * `electric_motor` - electric motor or turbine
          * `multi_cylinder_engine` - multi-cylinder engine
          * `single_cylinder_engine` - single-cylinder engine
      - in: query
        name: f1
        schema:
          type: number
          format: float
        description: f1
      - in: query
        name: f1_max
        schema:
          type: number
          format: float
        description: f1
      - in: query
        name: f1_min
        schema:
          type: number
          format: float
        description: f1
      - in: query
        name: load_class
        schema:
          type: string
          x-spec-enum-id: 2db305b2833c210c
          enum:
          - I
          - II
          - III
          - IV
          - V
          - VI
        description: |-
          load class

          * `I` - I – uniform, small masses
          * `II` - II – uniform, medium masses
          * `III` - III – uneven, medium masses
          * `IV` - IV – uneven, medium masses, shocks
          * `V` - V – uneven, large masses, heavy shocks
          * `VI` - VI – uneven, very large masses, severe shocks
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -driver
            - -f1
            - -load_class
            - -origin
            - driver
            - f1
            - load_class
            - origin
        description: |-
          Ordering

          * `load_class` - Load class
          * `-load_class` - Load class (descending)
          * `driver` - Driver
          * `-driver` - Driver (descending)
          * `f1` - F1
          * `-f1` - F1 (descending)
          * `origin` - Origin
          * `-origin` - Origin (descending)
        explode: false
        style: form
      - in: query
        name: origin
        schema:
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          enum:
          - derived
          - printed
          - provisional
          - published
          - restored
        description: |-
          origin

          * `printed` - printed
          * `published` - published
          * `restored` - restored
          * `derived` - derived
          * `provisional` - provisional
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: search
        schema:
          type: string
        description: Search
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedLoadFactorList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/gearmotor_f2_f5/:
    get:
      operationId: catalogue_gearmotor_f2_f5_list
      summary: gearmotor factors f2–f5
      parameters:
      - in: query
        name: factor
        schema:
          type: string
          x-spec-enum-id: 2edc64e47e306b46
          enum:
          - f2
          - f3
          - f4
          - f5
        description: |-
          factor

          * `f2` - f2, by hours a day
          * `f3` - f3, by starts an hour
          * `f4` - f4, by duty cycle
          * `f5` - f5, by ambient temperature
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -factor
            - -origin
            - -up_to_and_including
            - -value
            - factor
            - origin
            - up_to_and_including
            - value
        description: |-
          Ordering

          * `factor` - Factor
          * `-factor` - Factor (descending)
          * `up_to_and_including` - Up to and including
          * `-up_to_and_including` - Up to and including (descending)
          * `value` - Value
          * `-value` - Value (descending)
          * `origin` - Origin
          * `-origin` - Origin (descending)
        explode: false
        style: form
      - in: query
        name: origin
        schema:
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          enum:
          - derived
          - printed
          - provisional
          - published
          - restored
        description: |-
          origin

          * `printed` - printed
          * `published` - published
          * `restored` - restored
          * `derived` - derived
          * `provisional` - provisional
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: search
        schema:
          type: string
        description: Search
      - in: query
        name: up_to_and_including
        schema:
          type: number
          format: float
        description: up to and including
      - in: query
        name: up_to_and_including_max
        schema:
          type: number
          format: float
        description: up to and including
      - in: query
        name: up_to_and_including_min
        schema:
          type: number
          format: float
        description: up to and including
      - in: query
        name: value
        schema:
          type: number
          format: float
        description: value
      - in: query
        name: value_max
        schema:
          type: number
          format: float
        description: value
      - in: query
        name: value_min
        schema:
          type: number
          format: float
        description: value
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedFactorBandList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/gearmotor_fz/:
    get:
      operationId: catalogue_gearmotor_fz_list
      summary: gearmotor factor fz
      parameters:
      - in: query
        name: element
        schema:
          type: string
          x-spec-enum-id: a86f4f3de70cb7bf
          title: On the shaft
          enum:
          - gear
          - sprocket
          - v_belt_pulley
        description: |-
          on the shaft

          * `sprocket` - sprocket
          * `v_belt_pulley` - V-belt pulley
          * `gear` - pinion
      - in: query
        name: fz
        schema:
          type: number
          format: float
        description: fz
      - in: query
        name: fz_max
        schema:
          type: number
          format: float
        description: fz
      - in: query
        name: fz_min
        schema:
          type: number
          format: float
        description: fz
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -element
            - -fz
            - -origin
            - -teeth_up_to_and_including
            - element
            - fz
            - origin
            - teeth_up_to_and_including
        description: |-
          Ordering

          * `element` - Element
          * `-element` - Element (descending)
          * `teeth_up_to_and_including` - Teeth up to and including
          * `-teeth_up_to_and_including` - Teeth up to and including (descending)
          * `fz` - Fz
          * `-fz` - Fz (descending)
          * `origin` - Origin
          * `-origin` - Origin (descending)
        explode: false
        style: form
      - in: query
        name: origin
        schema:
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          enum:
          - derived
          - printed
          - provisional
          - published
          - restored
        description: |-
          origin

          * `printed` - printed
          * `published` - published
          * `restored` - restored
          * `derived` - derived
          * `provisional` - provisional
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: search
        schema:
          type: string
        description: Search
      - in: query
        name: teeth_up_to_and_including
        schema:
          type: number
          format: float
        description: teeth, up to and including
      - in: query
        name: teeth_up_to_and_including_max
        schema:
          type: number
          format: float
        description: teeth, up to and including
      - in: query
        name: teeth_up_to_and_including_min
        schema:
          type: number
          format: float
        description: teeth, up to and including
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedOverhungFactorList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/gearmotors/:
    get:
      operationId: catalogue_gearmotors_list
      summary: gearmotors
      parameters:
      - in: query
        name: efficiency_percent
        schema:
          type: number
          format: float
        description: efficiency
      - in: query
        name: efficiency_percent_max
        schema:
          type: number
          format: float
        description: efficiency
      - in: query
        name: efficiency_percent_min
        schema:
          type: number
          format: float
        description: efficiency
      - in: query
        name: gear_reserve
        schema:
          type: number
          format: float
        description: gear reserve fB
      - in: query
        name: gear_reserve_max
        schema:
          type: number
          format: float
        description: gear reserve fB
      - in: query
        name: gear_reserve_min
        schema:
          type: number
          format: float
        description: gear reserve fB
      - in: query
        name: mass_kg
        schema:
          type: number
          format: float
        description: mass
      - in: query
        name: mass_kg_max
        schema:
          type: number
          format: float
        description: mass
      - in: query
        name: mass_kg_min
        schema:
          type: number
          format: float
        description: mass
      - in: query
        name: max_radial_load_n
        schema:
          type: number
          format: float
        description: permitted radial load
      - in: query
        name: max_radial_load_n_max
        schema:
          type: number
          format: float
        description: permitted radial load
      - in: query
        name: max_radial_load_n_min
        schema:
          type: number
          format: float
        description: permitted radial load
      - in: query
        name: motor_power_kw
        schema:
          type: number
          format: float
        description: motor power
      - in: query
        name: motor_power_kw_max
        schema:
          type: number
          format: float
        description: motor power
      - in: query
        name: motor_power_kw_min
        schema:
          type: number
          format: float
        description: motor power
      - in: query
        name: motor_type
        schema:
          type: string
        description: motor type
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -efficiency_percent
            - -gear_reserve
            - -mass_kg
            - -max_radial_load_n
            - -motor_power_kw
            - -motor_type
            - -origin
            - -output_speed_rpm
            - -output_torque_nm
            - -poles
            - -ratio
            - -retired
            - -series
            - -size
            - -thermal_power_kw
            - efficiency_percent
            - gear_reserve
            - mass_kg
            - max_radial_load_n
            - motor_power_kw
            - motor_type
            - origin
            - output_speed_rpm
            - output_torque_nm
            - poles
            - ratio
            - retired
            - series
            - size
            - thermal_power_kw
        description: |-
          Ordering

          * `series` - Series
          * `-series` - Series (descending)
          * `size` - Size
          * `-size` - Size (descending)
          * `output_speed_rpm` - Output speed rpm
          * `-output_speed_rpm` - Output speed rpm (descending)
          * `output_torque_nm` - Output torque nm
          * `-output_torque_nm` - Output torque nm (descending)
          * `motor_power_kw` - Motor power kw
          * `-motor_power_kw` - Motor power kw (descending)
          * `gear_reserve` - Gear reserve
          * `-gear_reserve` - Gear reserve (descending)
          * `ratio` - Ratio
          * `-ratio` - Ratio (descending)
          * `motor_type` - Motor type
          * `-motor_type` - Motor type (descending)
          * `max_radial_load_n` - Max radial load n
          * `-max_radial_load_n` - Max radial load n (descending)
          * `mass_kg` - Mass kg
          * `-mass_kg` - Mass kg (descending)
          * `efficiency_percent` - Efficiency percent
          * `-efficiency_percent` - Efficiency percent (descending)
          * `thermal_power_kw` - Thermal power kw
          * `-thermal_power_kw` - Thermal power kw (descending)
          * `poles` - Poles
          * `-poles` - Poles (descending)
          * `origin` - Origin
          * `-origin` - Origin (descending)
          * `retired` - Retired
          * `-retired` - Retired (descending)
        explode: false
        style: form
      - in: query
        name: origin
        schema:
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          enum:
          - derived
          - printed
          - provisional
          - published
          - restored
        description: |-
          origin

          * `printed` - printed
          * `published` - published
          * `restored` - restored
          * `derived` - derived
          * `provisional` - provisional
      - in: query
        name: output_speed_rpm
        schema:
          type: number
          format: float
        description: output speed
      - in: query
        name: output_speed_rpm_max
        schema:
          type: number
          format: float
        description: output speed
      - in: query
        name: output_speed_rpm_min
        schema:
          type: number
          format: float
        description: output speed
      - in: query
        name: output_torque_nm
        schema:
          type: number
          format: float
        description: rated torque
      - in: query
        name: output_torque_nm_max
        schema:
          type: number
          format: float
        description: rated torque
      - in: query
        name: output_torque_nm_min
        schema:
          type: number
          format: float
        description: rated torque
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: poles
        schema:
          type: integer
        description: poles
      - in: query
        name: poles_max
        schema:
          type: integer
        description: poles
      - in: query
        name: poles_min
        schema:
          type: integer
        description: poles
      - in: query
        name: ratio
        schema:
          type: number
          format: float
        description: ratio
      - in: query
        name: ratio_max
        schema:
          type: number
          format: float
        description: ratio
      - in: query
        name: ratio_min
        schema:
          type: number
          format: float
        description: ratio
      - in: query
        name: retired
        schema:
          type: boolean
        description: retired
      - in: query
        name: search
        schema:
          type: string
        description: Search
      - in: query
        name: series
        schema:
          type: string
        description: series
      - in: query
        name: size
        schema:
          type: string
        description: size
      - in: query
        name: thermal_power_kw
        schema:
          type: number
          format: float
        description: thermal power
      - in: query
        name: thermal_power_kw_max
        schema:
          type: number
          format: float
        description: thermal power
      - in: query
        name: thermal_power_kw_min
        schema:
          type: number
          format: float
        description: thermal power
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedRatingList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/keys/:
    get:
      operationId: catalogue_keys_list
      summary: parallel keys
      parameters:
      - in: query
        name: height_mm
        schema:
          type: number
          format: float
        description: height
      - in: query
        name: height_mm_max
        schema:
          type: number
          format: float
        description: height
      - in: query
        name: height_mm_min
        schema:
          type: number
          format: float
        description: height
      - in: query
        name: hub_depth_mm
        schema:
          type: number
          format: float
        description: keyway depth in the hub
      - in: query
        name: hub_depth_mm_max
        schema:
          type: number
          format: float
        description: keyway depth in the hub
      - in: query
        name: hub_depth_mm_min
        schema:
          type: number
          format: float
        description: keyway depth in the hub
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -height_mm
            - -hub_depth_mm
            - -origin
            - -shaft_depth_mm
            - -shaft_over_mm
            - -shaft_up_to_mm
            - -width_mm
            - height_mm
            - hub_depth_mm
            - origin
            - shaft_depth_mm
            - shaft_over_mm
            - shaft_up_to_mm
            - width_mm
        description: |-
          Ordering

          * `shaft_over_mm` - Shaft over mm
          * `-shaft_over_mm` - Shaft over mm (descending)
          * `shaft_up_to_mm` - Shaft up to mm
          * `-shaft_up_to_mm` - Shaft up to mm (descending)
          * `width_mm` - Width mm
          * `-width_mm` - Width mm (descending)
          * `height_mm` - Height mm
          * `-height_mm` - Height mm (descending)
          * `shaft_depth_mm` - Shaft depth mm
          * `-shaft_depth_mm` - Shaft depth mm (descending)
          * `hub_depth_mm` - Hub depth mm
          * `-hub_depth_mm` - Hub depth mm (descending)
          * `origin` - Origin
          * `-origin` - Origin (descending)
        explode: false
        style: form
      - in: query
        name: origin
        schema:
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          enum:
          - derived
          - printed
          - provisional
          - published
          - restored
        description: |-
          origin

          * `printed` - printed
          * `published` - published
          * `restored` - restored
          * `derived` - derived
          * `provisional` - provisional
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: search
        schema:
          type: string
        description: Search
      - in: query
        name: shaft_depth_mm
        schema:
          type: number
          format: float
        description: keyway depth in the shaft
      - in: query
        name: shaft_depth_mm_max
        schema:
          type: number
          format: float
        description: keyway depth in the shaft
      - in: query
        name: shaft_depth_mm_min
        schema:
          type: number
          format: float
        description: keyway depth in the shaft
      - in: query
        name: shaft_over_mm
        schema:
          type: number
          format: float
        description: shaft, over
      - in: query
        name: shaft_over_mm_max
        schema:
          type: number
          format: float
        description: shaft, over
      - in: query
        name: shaft_over_mm_min
        schema:
          type: number
          format: float
        description: shaft, over
      - in: query
        name: shaft_up_to_mm
        schema:
          type: number
          format: float
        description: shaft, up to and including
      - in: query
        name: shaft_up_to_mm_max
        schema:
          type: number
          format: float
        description: shaft, up to and including
      - in: query
        name: shaft_up_to_mm_min
        schema:
          type: number
          format: float
        description: shaft, up to and including
      - in: query
        name: width_mm
        schema:
          type: number
          format: float
        description: width
      - in: query
        name: width_mm_max
        schema:
          type: number
          format: float
        description: width
      - in: query
        name: width_mm_min
        schema:
          type: number
          format: float
        description: width
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedParallelKeyList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/machines/:
    get:
      operationId: catalogue_machines_list
      summary: driven machines
      parameters:
      - in: query
        name: belt_duty
        schema:
          type: string
          x-spec-enum-id: 38757b5525f50e84
          enum:
          - heavy
          - light
          - medium
          - very_heavy
        description: |-
          belt duty

          * `light` - light
          * `medium` - medium
          * `heavy` - heavy
          * `very_heavy` - very heavy
      - in: query
        name: code
        schema:
          type: string
        description: code
      - in: query
        name: heavier_belt_duty_above_kw
        schema:
          type: number
          format: float
        description: one belt duty heavier above
      - in: query
        name: heavier_belt_duty_above_kw_max
        schema:
          type: number
          format: float
        description: one belt duty heavier above
      - in: query
        name: heavier_belt_duty_above_kw_min
        schema:
          type: number
          format: float
        description: one belt duty heavier above
      - in: query
        name: lifts_load
        schema:
          type: boolean
        description: lifts a load
      - in: query
        name: load_class
        schema:
          type: string
          x-spec-enum-id: 2db305b2833c210c
          enum:
          - I
          - II
          - III
          - IV
          - V
          - VI
        description: |-
          load class

          * `I` - I – uniform, small masses
          * `II` - II – uniform, medium masses
          * `III` - III – uneven, medium masses
          * `IV` - IV – uneven, medium masses, shocks
          * `V` - V – uneven, large masses, heavy shocks
          * `VI` - VI – uneven, very large masses, severe shocks
      - in: query
        name: name_en
        schema:
          type: string
        description: English name
      - in: query
        name: name_hu
        schema:
          type: string
        description: Hungarian name
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -belt_duty
            - -code
            - -heavier_belt_duty_above_kw
            - -lifts_load
            - -load_class
            - -name_en
            - -name_hu
            - -origin
            - -retired
            - -synonyms
            - -torque_curve
            - belt_duty
            - code
            - heavier_belt_duty_above_kw
            - lifts_load
            - load_class
            - name_en
            - name_hu
            - origin
            - retired
            - synonyms
            - torque_curve
        description: |-
          Ordering

          * `code` - Code
          * `-code` - Code (descending)
          * `name_en` - Name en
          * `-name_en` - Name en (descending)
          * `name_hu` - Name hu
          * `-name_hu` - Name hu (descending)
          * `load_class` - Load class
          * `-load_class` - Load class (descending)
          * `belt_duty` - Belt duty
          * `-belt_duty` - Belt duty (descending)
          * `heavier_belt_duty_above_kw` - Heavier belt duty above kw
          * `-heavier_belt_duty_above_kw` - Heavier belt duty above kw (descending)
          * `torque_curve` - Torque curve
          * `-torque_curve` - Torque curve (descending)
          * `lifts_load` - Lifts load
          * `-lifts_load` - Lifts load (descending)
          * `synonyms` - Synonyms
          * `-synonyms` - Synonyms (descending)
          * `origin` - Origin
          * `-origin` - Origin (descending)
          * `retired` - Retired
          * `-retired` - Retired (descending)
        explode: false
        style: form
      - in: query
        name: origin
        schema:
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          enum:
          - derived
          - printed
          - provisional
          - published
          - restored
        description: |-
          origin

          * `printed` - printed
          * `published` - published
          * `restored` - restored
          * `derived` - derived
          * `provisional` - provisional
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: retired
        schema:
          type: boolean
        description: retired
      - in: query
        name: search
        schema:
          type: string
        description: Search
      - in: query
        name: synonyms
        schema:
          type: string
        description: other names
      - in: query
        name: torque_curve
        schema:
          type: string
          x-spec-enum-id: 10485810f88a1b3c
          enum:
          - constant
          - either
          - quadratic
        description: |-
          torque curve

          * `constant` - constant
          * `quadratic` - rises with speed squared (fan, centrifugal pump)
          * `either` - constant or rising, whichever asks more
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedMachineList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/makers/:
    get:
      operationId: catalogue_makers_list
      summary: makers
      parameters:
      - in: query
        name: name
        schema:
          type: string
        description: name
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -name
            - name
        description: |-
          Ordering

          * `name` - Name
          * `-name` - Name (descending)
        explode: false
        style: form
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: search
        schema:
          type: string
        description: Search
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedMakerList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/motor_efficiency/:
    get:
      operationId: catalogue_motor_efficiency_list
      summary: motor efficiencies
      parameters:
      - in: query
        name: efficiency_class
        schema:
          type: string
          x-spec-enum-id: f518c111e9740cd8
          enum:
          - IE2
          - IE3
          - IE4
        description: |-
          efficiency class

          * `IE2` - IE2
          * `IE3` - IE3
          * `IE4` - IE4
      - in: query
        name: efficiency_percent
        schema:
          type: number
          format: float
        description: efficiency
      - in: query
        name: efficiency_percent_max
        schema:
          type: number
          format: float
        description: efficiency
      - in: query
        name: efficiency_percent_min
        schema:
          type: number
          format: float
        description: efficiency
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -efficiency_class
            - -efficiency_percent
            - -origin
            - -poles
            - -power_kw
            - efficiency_class
            - efficiency_percent
            - origin
            - poles
            - power_kw
        description: |-
          Ordering

          * `power_kw` - Power kw
          * `-power_kw` - Power kw (descending)
          * `poles` - Poles
          * `-poles` - Poles (descending)
          * `efficiency_class` - Efficiency class
          * `-efficiency_class` - Efficiency class (descending)
          * `efficiency_percent` - Efficiency percent
          * `-efficiency_percent` - Efficiency percent (descending)
          * `origin` - Origin
          * `-origin` - Origin (descending)
        explode: false
        style: form
      - in: query
        name: origin
        schema:
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          enum:
          - derived
          - printed
          - provisional
          - published
          - restored
        description: |-
          origin

          * `printed` - printed
          * `published` - published
          * `restored` - restored
          * `derived` - derived
          * `provisional` - provisional
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: poles
        schema:
          type: integer
        description: poles
      - in: query
        name: poles_max
        schema:
          type: integer
        description: poles
      - in: query
        name: poles_min
        schema:
          type: integer
        description: poles
      - in: query
        name: power_kw
        schema:
          type: number
          format: float
        description: motor power
      - in: query
        name: power_kw_max
        schema:
          type: number
          format: float
        description: motor power
      - in: query
        name: power_kw_min
        schema:
          type: number
          format: float
        description: motor power
      - in: query
        name: search
        schema:
          type: string
        description: Search
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedMotorEfficiencyList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/motor_least_pulley/:
    get:
      operationId: catalogue_motor_least_pulley_list
      summary: least motor pulleys
      parameters:
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -origin
            - -outside_diameter_mm
            - -power_kw
            - -speed_rpm
            - origin
            - outside_diameter_mm
            - power_kw
            - speed_rpm
        description: |-
          Ordering

          * `power_kw` - Power kw
          * `-power_kw` - Power kw (descending)
          * `speed_rpm` - Speed rpm
          * `-speed_rpm` - Speed rpm (descending)
          * `outside_diameter_mm` - Outside diameter mm
          * `-outside_diameter_mm` - Outside diameter mm (descending)
          * `origin` - Origin
          * `-origin` - Origin (descending)
        explode: false
        style: form
      - in: query
        name: origin
        schema:
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          enum:
          - derived
          - printed
          - provisional
          - published
          - restored
        description: |-
          origin

          * `printed` - printed
          * `published` - published
          * `restored` - restored
          * `derived` - derived
          * `provisional` - provisional
      - in: query
        name: outside_diameter_mm
        schema:
          type: number
          format: float
        description: least outside diameter
      - in: query
        name: outside_diameter_mm_max
        schema:
          type: number
          format: float
        description: least outside diameter
      - in: query
        name: outside_diameter_mm_min
        schema:
          type: number
          format: float
        description: least outside diameter
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: power_kw
        schema:
          type: number
          format: float
        description: motor power
      - in: query
        name: power_kw_max
        schema:
          type: number
          format: float
        description: motor power
      - in: query
        name: power_kw_min
        schema:
          type: number
          format: float
        description: motor power
      - in: query
        name: search
        schema:
          type: string
        description: Search
      - in: query
        name: speed_rpm
        schema:
          type: number
          format: float
        description: motor speed
      - in: query
        name: speed_rpm_max
        schema:
          type: number
          format: float
        description: motor speed
      - in: query
        name: speed_rpm_min
        schema:
          type: number
          format: float
        description: motor speed
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedLeastMotorPulleyList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/motors/:
    get:
      operationId: catalogue_motors_list
      summary: standard motors
      parameters:
      - in: query
        name: brake_torque_nm
        schema:
          type: number
          format: float
        description: brake torque
      - in: query
        name: brake_torque_nm_max
        schema:
          type: number
          format: float
        description: brake torque
      - in: query
        name: brake_torque_nm_min
        schema:
          type: number
          format: float
        description: brake torque
      - in: query
        name: breakdown_torque_ratio
        schema:
          type: number
          format: float
        description: breakdown torque over rated torque
      - in: query
        name: breakdown_torque_ratio_max
        schema:
          type: number
          format: float
        description: breakdown torque over rated torque
      - in: query
        name: breakdown_torque_ratio_min
        schema:
          type: number
          format: float
        description: breakdown torque over rated torque
      - in: query
        name: current_400v_a
        schema:
          type: number
          format: float
        description: current at 400 V
      - in: query
        name: current_400v_a_max
        schema:
          type: number
          format: float
        description: current at 400 V
      - in: query
        name: current_400v_a_min
        schema:
          type: number
          format: float
        description: current at 400 V
      - in: query
        name: frame
        schema:
          type: string
        description: motor frame
      - in: query
        name: inertia_kgm2
        schema:
          type: number
          format: float
        description: rotor's inertia
      - in: query
        name: inertia_kgm2_max
        schema:
          type: number
          format: float
        description: rotor's inertia
      - in: query
        name: inertia_kgm2_min
        schema:
          type: number
          format: float
        description: rotor's inertia
      - in: query
        name: mass_kg
        schema:
          type: number
          format: float
        description: mass
      - in: query
        name: mass_kg_max
        schema:
          type: number
          format: float
        description: mass
      - in: query
        name: mass_kg_min
        schema:
          type: number
          format: float
        description: mass
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -brake_torque_nm
            - -breakdown_torque_ratio
            - -current_400v_a
            - -frame
            - -inertia_kgm2
            - -mass_kg
            - -origin
            - -poles
            - -power_kw
            - -shaft_diameter_mm
            - -shaft_length_mm
            - -speed_rpm
            - -start_current_ratio
            - -start_torque_ratio
            - brake_torque_nm
            - breakdown_torque_ratio
            - current_400v_a
            - frame
            - inertia_kgm2
            - mass_kg
            - origin
            - poles
            - power_kw
            - shaft_diameter_mm
            - shaft_length_mm
            - speed_rpm
            - start_current_ratio
            - start_torque_ratio
        description: |-
          Ordering

          * `power_kw` - Power kw
          * `-power_kw` - Power kw (descending)
          * `poles` - Poles
          * `-poles` - Poles (descending)
          * `frame` - Frame
          * `-frame` - Frame (descending)
          * `speed_rpm` - Speed rpm
          * `-speed_rpm` - Speed rpm (descending)
          * `current_400v_a` - Current 400v a
          * `-current_400v_a` - Current 400v a (descending)
          * `start_current_ratio` - Start current ratio
          * `-start_current_ratio` - Start current ratio (descending)
          * `start_torque_ratio` - Start torque ratio
          * `-start_torque_ratio` - Start torque ratio (descending)
          * `breakdown_torque_ratio` - Breakdown torque ratio
          * `-breakdown_torque_ratio` - Breakdown torque ratio (descending)
          * `inertia_kgm2` - Inertia kgm2
          * `-inertia_kgm2` - Inertia kgm2 (descending)
          * `mass_kg` - Mass kg
          * `-mass_kg` - Mass kg (descending)
          * `shaft_diameter_mm` - Shaft diameter mm
          * `-shaft_diameter_mm` - Shaft diameter mm (descending)
          * `shaft_length_mm` - Shaft length mm
          * `-shaft_length_mm` - Shaft length mm (descending)
          * `brake_torque_nm` - Brake torque nm
          * `-brake_torque_nm` - Brake torque nm (descending)
          * `origin` - Origin
          * `-origin` - Origin (descending)
        explode: false
        style: form
      - in: query
        name: origin
        schema:
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          enum:
          - derived
          - printed
          - provisional
          - published
          - restored
        description: |-
          origin

          * `printed` - printed
          * `published` - published
          * `restored` - restored
          * `derived` - derived
          * `provisional` - provisional
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: poles
        schema:
          type: integer
        description: poles
      - in: query
        name: poles_max
        schema:
          type: integer
        description: poles
      - in: query
        name: poles_min
        schema:
          type: integer
        description: poles
      - in: query
        name: power_kw
        schema:
          type: number
          format: float
        description: motor power
      - in: query
        name: power_kw_max
        schema:
          type: number
          format: float
        description: motor power
      - in: query
        name: power_kw_min
        schema:
          type: number
          format: float
        description: motor power
      - in: query
        name: search
        schema:
          type: string
        description: Search
      - in: query
        name: shaft_diameter_mm
        schema:
          type: number
          format: float
        description: shaft diameter
      - in: query
        name: shaft_diameter_mm_max
        schema:
          type: number
          format: float
        description: shaft diameter
      - in: query
        name: shaft_diameter_mm_min
        schema:
          type: number
          format: float
        description: shaft diameter
      - in: query
        name: shaft_length_mm
        schema:
          type: number
          format: float
        description: shaft length
      - in: query
        name: shaft_length_mm_max
        schema:
          type: number
          format: float
        description: shaft length
      - in: query
        name: shaft_length_mm_min
        schema:
          type: number
          format: float
        description: shaft length
      - in: query
        name: speed_rpm
        schema:
          type: number
          format: float
        description: motor speed
      - in: query
        name: speed_rpm_max
        schema:
          type: number
          format: float
        description: motor speed
      - in: query
        name: speed_rpm_min
        schema:
          type: number
          format: float
        description: motor speed
      - in: query
        name: start_current_ratio
        schema:
          type: number
          format: float
        description: starting current over rated current
      - in: query
        name: start_current_ratio_max
        schema:
          type: number
          format: float
        description: starting current over rated current
      - in: query
        name: start_current_ratio_min
        schema:
          type: number
          format: float
        description: starting current over rated current
      - in: query
        name: start_torque_ratio
        schema:
          type: number
          format: float
        description: starting torque over rated torque
      - in: query
        name: start_torque_ratio_max
        schema:
          type: number
          format: float
        description: starting torque over rated torque
      - in: query
        name: start_torque_ratio_min
        schema:
          type: number
          format: float
        description: starting torque over rated torque
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedMotorList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/mountings/:
    get:
      operationId: catalogue_mountings_list
      summary: mountings
      parameters:
      - in: query
        name: designation_pattern
        schema:
          type: string
        description: designation pattern
      - in: query
        name: kind
        schema:
          type: string
          x-spec-enum-id: 898abedd452fe27f
          title: Mounting
          enum:
          - flange
          - foot
        description: |-
          mounting

          * `foot` - foot-mounted
          * `flange` - flange-mounted
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -designation_pattern
            - -kind
            - -series
            - designation_pattern
            - kind
            - series
        description: |-
          Ordering

          * `series` - Series
          * `-series` - Series (descending)
          * `kind` - Kind
          * `-kind` - Kind (descending)
          * `designation_pattern` - Designation pattern
          * `-designation_pattern` - Designation pattern (descending)
        explode: false
        style: form
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: search
        schema:
          type: string
        description: Search
      - in: query
        name: series
        schema:
          type: string
        description: series
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedMountingList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/options/:
    get:
      operationId: catalogue_options_list
      summary: options
      parameters:
      - in: query
        name: code
        schema:
          type: string
        description: code
      - in: query
        name: name_en
        schema:
          type: string
        description: English name
      - in: query
        name: name_hu
        schema:
          type: string
        description: Hungarian name
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -code
            - -name_en
            - -name_hu
            - -retired
            - -series
            - code
            - name_en
            - name_hu
            - retired
            - series
        description: |-
          Ordering

          * `series` - Series
          * `-series` - Series (descending)
          * `code` - Code
          * `-code` - Code (descending)
          * `name_en` - Name en
          * `-name_en` - Name en (descending)
          * `name_hu` - Name hu
          * `-name_hu` - Name hu (descending)
          * `retired` - Retired
          * `-retired` - Retired (descending)
        explode: false
        style: form
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: retired
        schema:
          type: boolean
        description: retired
      - in: query
        name: search
        schema:
          type: string
        description: Search
      - in: query
        name: series
        schema:
          type: string
        description: series
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedOptionList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/plain_bearing/:
    get:
      operationId: catalogue_plain_bearing_list
      summary: plain bearing figures
      parameters:
      - in: query
        name: eccentricity
        schema:
          type: number
          format: float
        description: eccentricity
      - in: query
        name: eccentricity_max
        schema:
          type: number
          format: float
        description: eccentricity
      - in: query
        name: eccentricity_min
        schema:
          type: number
          format: float
        description: eccentricity
      - in: query
        name: friction_variable
        schema:
          type: number
          format: float
        description: friction variable (r/c)·f
      - in: query
        name: friction_variable_max
        schema:
          type: number
          format: float
        description: friction variable (r/c)·f
      - in: query
        name: friction_variable_min
        schema:
          type: number
          format: float
        description: friction variable (r/c)·f
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -eccentricity
            - -friction_variable
            - -origin
            - -sommerfeld_number
            - -width_over_diameter
            - eccentricity
            - friction_variable
            - origin
            - sommerfeld_number
            - width_over_diameter
        description: |-
          Ordering

          * `width_over_diameter` - Width over diameter
          * `-width_over_diameter` - Width over diameter (descending)
          * `eccentricity` - Eccentricity
          * `-eccentricity` - Eccentricity (descending)
          * `sommerfeld_number` - Sommerfeld number
          * `-sommerfeld_number` - Sommerfeld number (descending)
          * `friction_variable` - Friction variable
          * `-friction_variable` - Friction variable (descending)
          * `origin` - Origin
          * `-origin` - Origin (descending)
        explode: false
        style: form
      - in: query
        name: origin
        schema:
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          enum:
          - derived
          - printed
          - provisional
          - published
          - restored
        description: |-
          origin

          * `printed` - printed
          * `published` - published
          * `restored` - restored
          * `derived` - derived
          * `provisional` - provisional
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: search
        schema:
          type: string
        description: Search
      - in: query
        name: sommerfeld_number
        schema:
          type: number
          format: float
        description: Sommerfeld number
      - in: query
        name: sommerfeld_number_max
        schema:
          type: number
          format: float
        description: Sommerfeld number
      - in: query
        name: sommerfeld_number_min
        schema:
          type: number
          format: float
        description: Sommerfeld number
      - in: query
        name: width_over_diameter
        schema:
          type: number
          format: float
        description: b/d
      - in: query
        name: width_over_diameter_max
        schema:
          type: number
          format: float
        description: b/d
      - in: query
        name: width_over_diameter_min
        schema:
          type: number
          format: float
        description: b/d
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedPlainBearingPointList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/price_lists/:
    get:
      operationId: catalogue_price_lists_list
      summary: price lists
      parameters:
      - in: query
        name: currency
        schema:
          type: string
          x-spec-enum-id: e89d0b6075650d1b
          enum:
          - EUR
          - HUF
        description: |-
          currency

          * `HUF` - HUF
          * `EUR` - EUR
      - in: query
        name: general
        schema:
          type: boolean
        description: for every customer
      - in: query
        name: name
        schema:
          type: string
        description: name
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -currency
            - -general
            - -name
            - -retired
            - -sample
            - -valid_from
            - -valid_until
            - currency
            - general
            - name
            - retired
            - sample
            - valid_from
            - valid_until
        description: |-
          Ordering

          * `name` - Name
          * `-name` - Name (descending)
          * `currency` - Currency
          * `-currency` - Currency (descending)
          * `valid_from` - Valid from
          * `-valid_from` - Valid from (descending)
          * `valid_until` - Valid until
          * `-valid_until` - Valid until (descending)
          * `general` - General
          * `-general` - General (descending)
          * `sample` - Sample
          * `-sample` - Sample (descending)
          * `retired` - Retired
          * `-retired` - Retired (descending)
        explode: false
        style: form
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: retired
        schema:
          type: boolean
        description: retired
      - in: query
        name: sample
        schema:
          type: boolean
        description: sample
      - in: query
        name: search
        schema:
          type: string
        description: Search
      - in: query
        name: valid_from
        schema:
          type: string
          format: date
        description: valid from
      - in: query
        name: valid_until
        schema:
          type: string
          format: date
        description: valid until
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedPriceListList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/prices/:
    get:
      operationId: catalogue_prices_list
      summary: prices
      parameters:
      - in: query
        name: article
        schema:
          type: string
        description: article number
      - in: query
        name: min_quantity
        schema:
          type: integer
        description: from quantity
      - in: query
        name: min_quantity_max
        schema:
          type: integer
        description: from quantity
      - in: query
        name: min_quantity_min
        schema:
          type: integer
        description: from quantity
      - in: query
        name: net_price
        schema:
          type: number
        description: net price
      - in: query
        name: net_price_max
        schema:
          type: number
        description: net price
      - in: query
        name: net_price_min
        schema:
          type: number
        description: net price
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -article
            - -min_quantity
            - -net_price
            - -price_list
            - -retired
            - article
            - min_quantity
            - net_price
            - price_list
            - retired
        description: |-
          Ordering

          * `price_list` - Price list
          * `-price_list` - Price list (descending)
          * `article` - Article
          * `-article` - Article (descending)
          * `min_quantity` - Min quantity
          * `-min_quantity` - Min quantity (descending)
          * `net_price` - Net price
          * `-net_price` - Net price (descending)
          * `retired` - Retired
          * `-retired` - Retired (descending)
        explode: false
        style: form
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: price_list
        schema:
          type: string
        description: price list
      - in: query
        name: retired
        schema:
          type: boolean
        description: retired
      - in: query
        name: search
        schema:
          type: string
        description: Search
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedPriceList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/radial_loads/:
    get:
      operationId: catalogue_radial_loads_list
      summary: radial load limits
      parameters:
      - in: query
        name: max_radial_load_n
        schema:
          type: number
          format: float
        description: permitted radial load
      - in: query
        name: max_radial_load_n_max
        schema:
          type: number
          format: float
        description: permitted radial load
      - in: query
        name: max_radial_load_n_min
        schema:
          type: number
          format: float
        description: permitted radial load
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -max_radial_load_n
            - -origin
            - -output_speed_rpm
            - -series
            - -size
            - max_radial_load_n
            - origin
            - output_speed_rpm
            - series
            - size
        description: |-
          Ordering

          * `series` - Series
          * `-series` - Series (descending)
          * `size` - Size
          * `-size` - Size (descending)
          * `output_speed_rpm` - Output speed rpm
          * `-output_speed_rpm` - Output speed rpm (descending)
          * `max_radial_load_n` - Max radial load n
          * `-max_radial_load_n` - Max radial load n (descending)
          * `origin` - Origin
          * `-origin` - Origin (descending)
        explode: false
        style: form
      - in: query
        name: origin
        schema:
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          enum:
          - derived
          - printed
          - provisional
          - published
          - restored
        description: |-
          origin

          * `printed` - printed
          * `published` - published
          * `restored` - restored
          * `derived` - derived
          * `provisional` - provisional
      - in: query
        name: output_speed_rpm
        schema:
          type: number
          format: float
        description: output speed
      - in: query
        name: output_speed_rpm_max
        schema:
          type: number
          format: float
        description: output speed
      - in: query
        name: output_speed_rpm_min
        schema:
          type: number
          format: float
        description: output speed
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: search
        schema:
          type: string
        description: Search
      - in: query
        name: series
        schema:
          type: string
        description: series
      - in: query
        name: size
        schema:
          type: string
        description: size
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedRadialLoadList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/roller_materials/:
    get:
      operationId: catalogue_roller_materials_list
      summary: rollers' materials
      parameters:
      - in: query
        name: code
        schema:
          type: string
        description: code
      - in: query
        name: elastic_modulus_mpa
        schema:
          type: number
          format: float
        description: elastic modulus
      - in: query
        name: elastic_modulus_mpa_max
        schema:
          type: number
          format: float
        description: elastic modulus
      - in: query
        name: elastic_modulus_mpa_min
        schema:
          type: number
          format: float
        description: elastic modulus
      - in: query
        name: high_stress_mpa
        schema:
          type: number
          format: float
        description: permitted contact stress, to
      - in: query
        name: high_stress_mpa_max
        schema:
          type: number
          format: float
        description: permitted contact stress, to
      - in: query
        name: high_stress_mpa_min
        schema:
          type: number
          format: float
        description: permitted contact stress, to
      - in: query
        name: low_stress_mpa
        schema:
          type: number
          format: float
        description: permitted contact stress, from
      - in: query
        name: low_stress_mpa_max
        schema:
          type: number
          format: float
        description: permitted contact stress, from
      - in: query
        name: low_stress_mpa_min
        schema:
          type: number
          format: float
        description: permitted contact stress, from
      - in: query
        name: max_friction
        schema:
          type: number
          format: float
        description: highest friction
      - in: query
        name: max_friction_max
        schema:
          type: number
          format: float
        description: highest friction
      - in: query
        name: max_friction_min
        schema:
          type: number
          format: float
        description: highest friction
      - in: query
        name: name_en
        schema:
          type: string
        description: English name
      - in: query
        name: name_hu
        schema:
          type: string
        description: Hungarian name
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -code
            - -elastic_modulus_mpa
            - -high_stress_mpa
            - -low_stress_mpa
            - -max_friction
            - -name_en
            - -name_hu
            - -origin
            - code
            - elastic_modulus_mpa
            - high_stress_mpa
            - low_stress_mpa
            - max_friction
            - name_en
            - name_hu
            - origin
        description: |-
          Ordering

          * `code` - Code
          * `-code` - Code (descending)
          * `name_en` - Name en
          * `-name_en` - Name en (descending)
          * `name_hu` - Name hu
          * `-name_hu` - Name hu (descending)
          * `max_friction` - Max friction
          * `-max_friction` - Max friction (descending)
          * `elastic_modulus_mpa` - Elastic modulus mpa
          * `-elastic_modulus_mpa` - Elastic modulus mpa (descending)
          * `low_stress_mpa` - Low stress mpa
          * `-low_stress_mpa` - Low stress mpa (descending)
          * `high_stress_mpa` - High stress mpa
          * `-high_stress_mpa` - High stress mpa (descending)
          * `origin` - Origin
          * `-origin` - Origin (descending)
        explode: false
        style: form
      - in: query
        name: origin
        schema:
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          enum:
          - derived
          - printed
          - provisional
          - published
          - restored
        description: |-
          origin

          * `printed` - printed
          * `published` - published
          * `restored` - restored
          * `derived` - derived
          * `provisional` - provisional
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: search
        schema:
          type: string
        description: Search
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedTractionPairList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/rules_of_thumb/:
    get:
      operationId: catalogue_rules_of_thumb_list
      summary: rules of thumb
      parameters:
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -origin
            - -rule
            - -value
            - origin
            - rule
            - value
        description: |-
          Ordering

          * `rule` - Rule
          * `-rule` - Rule (descending)
          * `value` - Value
          * `-value` - Value (descending)
          * `origin` - Origin
          * `-origin` - Origin (descending)
        explode: false
        style: form
      - in: query
        name: origin
        schema:
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          enum:
          - derived
          - printed
          - provisional
          - published
          - restored
        description: |-
          origin

          * `printed` - printed
          * `published` - published
          * `restored` - restored
          * `derived` - derived
          * `provisional` - provisional
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: rule
        schema:
          type: string
          x-spec-enum-id: 2a4a9ecf2ce73873
          enum:
          - adhesion
          - bearing_life_h
          - belt_mass_kg_m2
          - belt_resistance
          - brake_safety
          - brake_stops_per_hour
          - bulk_density_kg_m3
          - countershaft_stress_mpa
          - drive_share_factor
          - driven_share_percent
          - drum_load_factor
          - highest_frequency_hz
          - holding_friction_percent
          - hub_over_bore
          - inverter_overload
          - least_belt_speed_m_s
          - lowest_frequency_hz
          - one_motor_size_up
          - ramp_s
          - reversing_factor
          - roller_mass_kg_m2
          - screw_filling_percent
          - self_cooled_from_hz
          - shaft_shear_stress_mpa
          - starts_margin
          - steepest_screw_deg
          - wind_force_factor
          - wind_pressure_pa
        description: |-
          rule

          * `hub_over_bore` - hub diameter over its largest bore
          * `shaft_shear_stress_mpa` - shear stress for estimating a shaft, MPa
          * `least_belt_speed_m_s` - least belt speed, m/s
          * `countershaft_stress_mpa` - permitted stress in a countershaft, MPa
          * `bearing_life_h` - least bearing life, h
          * `starts_margin` - margin on estimated starts
          * `ramp_s` - usual ramp, s
          * `lowest_frequency_hz` - inverter's lowest frequency, Hz
          * `highest_frequency_hz` - inverter's highest frequency, Hz
          * `self_cooled_from_hz` - forced cooling under this frequency, Hz
          * `inverter_overload` - overload on a ramp
          * `brake_safety` - brake torque over static torque
          * `adhesion` - adhesion of driven wheels
          * `driven_share_percent` - weight on driven wheels, %
          * `holding_friction_percent` - friction that helps to hold a load, %
          * `brake_stops_per_hour` - stops an hour that a brake is trusted with
          * `one_motor_size_up` - power of the next motor size, as a multiple
          * `reversing_factor` - factor for reversing under load
          * `drum_load_factor` - load on a belt's drum over its pull
          * `belt_mass_kg_m2` - conveyor belt's mass, kg/m²
          * `roller_mass_kg_m2` - rollers' turning mass for each m² of belt, kg
          * `belt_resistance` - resistance of a bulk conveyor
          * `steepest_screw_deg` - steepest slope of a screw, °
          * `screw_filling_percent` - greatest filling of a screw, %
          * `bulk_density_kg_m3` - bulk density, kg/m³
          * `wind_pressure_pa` - pressure of the wind, N/m²
          * `wind_force_factor` - force coefficient in the wind
          * `drive_share_factor` - factor on each of several drives' shares
      - in: query
        name: search
        schema:
          type: string
        description: Search
      - in: query
        name: value
        schema:
          type: number
          format: float
        description: value
      - in: query
        name: value_max
        schema:
          type: number
          format: float
        description: value
      - in: query
        name: value_min
        schema:
          type: number
          format: float
        description: value
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedRuleOfThumbList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/scuffing_limits/:
    get:
      operationId: catalogue_scuffing_limits_list
      summary: scuffing limits
      parameters:
      - in: query
        name: bulk_temperature_c
        schema:
          type: number
          format: float
        description: bulk temperature
      - in: query
        name: bulk_temperature_c_max
        schema:
          type: number
          format: float
        description: bulk temperature
      - in: query
        name: bulk_temperature_c_min
        schema:
          type: number
          format: float
        description: bulk temperature
      - in: query
        name: flash_temperature_c
        schema:
          type: number
          format: float
        description: mean flash temperature
      - in: query
        name: flash_temperature_c_max
        schema:
          type: number
          format: float
        description: mean flash temperature
      - in: query
        name: flash_temperature_c_min
        schema:
          type: number
          format: float
        description: mean flash temperature
      - in: query
        name: fzg_stage
        schema:
          type: integer
        description: FZG load stage
      - in: query
        name: fzg_stage_max
        schema:
          type: integer
        description: FZG load stage
      - in: query
        name: fzg_stage_min
        schema:
          type: integer
        description: FZG load stage
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -bulk_temperature_c
            - -flash_temperature_c
            - -fzg_stage
            - -origin
            - bulk_temperature_c
            - flash_temperature_c
            - fzg_stage
            - origin
        description: |-
          Ordering

          * `fzg_stage` - Fzg stage
          * `-fzg_stage` - Fzg stage (descending)
          * `bulk_temperature_c` - Bulk temperature c
          * `-bulk_temperature_c` - Bulk temperature c (descending)
          * `flash_temperature_c` - Flash temperature c
          * `-flash_temperature_c` - Flash temperature c (descending)
          * `origin` - Origin
          * `-origin` - Origin (descending)
        explode: false
        style: form
      - in: query
        name: origin
        schema:
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          enum:
          - derived
          - printed
          - provisional
          - published
          - restored
        description: |-
          origin

          * `printed` - printed
          * `published` - published
          * `restored` - restored
          * `derived` - derived
          * `provisional` - provisional
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: search
        schema:
          type: string
        description: Search
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedScuffingLimitList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/series/:
    get:
      operationId: catalogue_series_list
      summary: gearmotor series
      parameters:
      - in: query
        name: best_efficiency_percent
        schema:
          type: number
          format: float
        description: best efficiency
      - in: query
        name: best_efficiency_percent_max
        schema:
          type: number
          format: float
        description: best efficiency
      - in: query
        name: best_efficiency_percent_min
        schema:
          type: number
          format: float
        description: best efficiency
      - in: query
        name: lowest_speed_on_request_rpm
        schema:
          type: number
          format: float
        description: lowest speed on request
      - in: query
        name: lowest_speed_on_request_rpm_max
        schema:
          type: number
          format: float
        description: lowest speed on request
      - in: query
        name: lowest_speed_on_request_rpm_min
        schema:
          type: number
          format: float
        description: lowest speed on request
      - in: query
        name: maker
        schema:
          type: string
        description: maker
      - in: query
        name: max_ambient_c
        schema:
          type: number
          format: float
        description: highest ambient
      - in: query
        name: max_ambient_c_max
        schema:
          type: number
          format: float
        description: highest ambient
      - in: query
        name: max_ambient_c_min
        schema:
          type: number
          format: float
        description: highest ambient
      - in: query
        name: max_starting_torque_ratio
        schema:
          type: number
          format: float
        description: starting torque over rated torque
      - in: query
        name: max_starting_torque_ratio_max
        schema:
          type: number
          format: float
        description: starting torque over rated torque
      - in: query
        name: max_starting_torque_ratio_min
        schema:
          type: number
          format: float
        description: starting torque over rated torque
      - in: query
        name: min_ambient_c
        schema:
          type: number
          format: float
        description: lowest ambient
      - in: query
        name: min_ambient_c_max
        schema:
          type: number
          format: float
        description: lowest ambient
      - in: query
        name: min_ambient_c_min
        schema:
          type: number
          format: float
        description: lowest ambient
      - in: query
        name: name
        schema:
          type: string
        description: name
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -best_efficiency_percent
            - -lowest_speed_on_request_rpm
            - -maker
            - -max_ambient_c
            - -max_starting_torque_ratio
            - -min_ambient_c
            - -name
            - -origin
            - -retired
            - best_efficiency_percent
            - lowest_speed_on_request_rpm
            - maker
            - max_ambient_c
            - max_starting_torque_ratio
            - min_ambient_c
            - name
            - origin
            - retired
        description: |-
          Ordering

          * `maker` - Maker
          * `-maker` - Maker (descending)
          * `name` - Name
          * `-name` - Name (descending)
          * `best_efficiency_percent` - Best efficiency percent
          * `-best_efficiency_percent` - Best efficiency percent (descending)
          * `min_ambient_c` - Min ambient c
          * `-min_ambient_c` - Min ambient c (descending)
          * `max_ambient_c` - Max ambient c
          * `-max_ambient_c` - Max ambient c (descending)
          * `max_starting_torque_ratio` - Max starting torque ratio
          * `-max_starting_torque_ratio` - Max starting torque ratio (descending)
          * `lowest_speed_on_request_rpm` - Lowest speed on request rpm
          * `-lowest_speed_on_request_rpm` - Lowest speed on request rpm (descending)
          * `origin` - Origin
          * `-origin` - Origin (descending)
          * `retired` - Retired
          * `-retired` - Retired (descending)
        explode: false
        style: form
      - in: query
        name: origin
        schema:
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          enum:
          - derived
          - printed
          - provisional
          - published
          - restored
        description: |-
          origin

          * `printed` - printed
          * `published` - published
          * `restored` - restored
          * `derived` - derived
          * `provisional` - provisional
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: retired
        schema:
          type: boolean
        description: retired
      - in: query
        name: search
        schema:
          type: string
        description: Search
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedSeriesList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/series_motors/:
    get:
      operationId: catalogue_series_motors_list
      summary: motors and brakes of a series
      parameters:
      - in: query
        name: brake_torque_nm
        schema:
          type: number
          format: float
        description: brake torque
      - in: query
        name: brake_torque_nm_max
        schema:
          type: number
          format: float
        description: brake torque
      - in: query
        name: brake_torque_nm_min
        schema:
          type: number
          format: float
        description: brake torque
      - in: query
        name: breakdown_torque_ratio
        schema:
          type: number
          format: float
        description: breakdown torque over rated torque
      - in: query
        name: breakdown_torque_ratio_max
        schema:
          type: number
          format: float
        description: breakdown torque over rated torque
      - in: query
        name: breakdown_torque_ratio_min
        schema:
          type: number
          format: float
        description: breakdown torque over rated torque
      - in: query
        name: current_400v_a
        schema:
          type: number
          format: float
        description: current at 400 V
      - in: query
        name: current_400v_a_max
        schema:
          type: number
          format: float
        description: current at 400 V
      - in: query
        name: current_400v_a_min
        schema:
          type: number
          format: float
        description: current at 400 V
      - in: query
        name: efficiency_class
        schema:
          type: string
          x-spec-enum-id: f518c111e9740cd8
          enum:
          - IE2
          - IE3
          - IE4
        description: |-
          efficiency class

          * `IE2` - IE2
          * `IE3` - IE3
          * `IE4` - IE4
      - in: query
        name: efficiency_percent
        schema:
          type: number
          format: float
        description: efficiency
      - in: query
        name: efficiency_percent_max
        schema:
          type: number
          format: float
        description: efficiency
      - in: query
        name: efficiency_percent_min
        schema:
          type: number
          format: float
        description: efficiency
      - in: query
        name: frame
        schema:
          type: string
        description: motor frame
      - in: query
        name: inertia_kgm2
        schema:
          type: number
          format: float
        description: rotor's inertia
      - in: query
        name: inertia_kgm2_max
        schema:
          type: number
          format: float
        description: rotor's inertia
      - in: query
        name: inertia_kgm2_min
        schema:
          type: number
          format: float
        description: rotor's inertia
      - in: query
        name: motor_type
        schema:
          type: string
        description: motor type
      - in: query
        name: no_load_starts_per_hour
        schema:
          type: number
          format: float
        description: starts an hour without load
      - in: query
        name: no_load_starts_per_hour_max
        schema:
          type: number
          format: float
        description: starts an hour without load
      - in: query
        name: no_load_starts_per_hour_min
        schema:
          type: number
          format: float
        description: starts an hour without load
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -brake_torque_nm
            - -breakdown_torque_ratio
            - -current_400v_a
            - -efficiency_class
            - -efficiency_percent
            - -frame
            - -inertia_kgm2
            - -motor_type
            - -no_load_starts_per_hour
            - -origin
            - -poles
            - -power_kw
            - -series
            - -speed_rpm
            - -start_current_ratio
            - -start_torque_ratio
            - brake_torque_nm
            - breakdown_torque_ratio
            - current_400v_a
            - efficiency_class
            - efficiency_percent
            - frame
            - inertia_kgm2
            - motor_type
            - no_load_starts_per_hour
            - origin
            - poles
            - power_kw
            - series
            - speed_rpm
            - start_current_ratio
            - start_torque_ratio
        description: |-
          Ordering

          * `series` - Series
          * `-series` - Series (descending)
          * `power_kw` - Power kw
          * `-power_kw` - Power kw (descending)
          * `poles` - Poles
          * `-poles` - Poles (descending)
          * `motor_type` - Motor type
          * `-motor_type` - Motor type (descending)
          * `frame` - Frame
          * `-frame` - Frame (descending)
          * `speed_rpm` - Speed rpm
          * `-speed_rpm` - Speed rpm (descending)
          * `current_400v_a` - Current 400v a
          * `-current_400v_a` - Current 400v a (descending)
          * `efficiency_class` - Efficiency class
          * `-efficiency_class` - Efficiency class (descending)
          * `efficiency_percent` - Efficiency percent
          * `-efficiency_percent` - Efficiency percent (descending)
          * `start_current_ratio` - Start current ratio
          * `-start_current_ratio` - Start current ratio (descending)
          * `start_torque_ratio` - Start torque ratio
          * `-start_torque_ratio` - Start torque ratio (descending)
          * `breakdown_torque_ratio` - Breakdown torque ratio
          * `-breakdown_torque_ratio` - Breakdown torque ratio (descending)
          * `inertia_kgm2` - Inertia kgm2
          * `-inertia_kgm2` - Inertia kgm2 (descending)
          * `no_load_starts_per_hour` - No load starts per hour
          * `-no_load_starts_per_hour` - No load starts per hour (descending)
          * `brake_torque_nm` - Brake torque nm
          * `-brake_torque_nm` - Brake torque nm (descending)
          * `origin` - Origin
          * `-origin` - Origin (descending)
        explode: false
        style: form
      - in: query
        name: origin
        schema:
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          enum:
          - derived
          - printed
          - provisional
          - published
          - restored
        description: |-
          origin

          * `printed` - printed
          * `published` - published
          * `restored` - restored
          * `derived` - derived
          * `provisional` - provisional
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: poles
        schema:
          type: integer
        description: poles
      - in: query
        name: poles_max
        schema:
          type: integer
        description: poles
      - in: query
        name: poles_min
        schema:
          type: integer
        description: poles
      - in: query
        name: power_kw
        schema:
          type: number
          format: float
        description: motor power
      - in: query
        name: power_kw_max
        schema:
          type: number
          format: float
        description: motor power
      - in: query
        name: power_kw_min
        schema:
          type: number
          format: float
        description: motor power
      - in: query
        name: search
        schema:
          type: string
        description: Search
      - in: query
        name: series
        schema:
          type: string
        description: series
      - in: query
        name: speed_rpm
        schema:
          type: number
          format: float
        description: motor speed
      - in: query
        name: speed_rpm_max
        schema:
          type: number
          format: float
        description: motor speed
      - in: query
        name: speed_rpm_min
        schema:
          type: number
          format: float
        description: motor speed
      - in: query
        name: start_current_ratio
        schema:
          type: number
          format: float
        description: starting current over rated current
      - in: query
        name: start_current_ratio_max
        schema:
          type: number
          format: float
        description: starting current over rated current
      - in: query
        name: start_current_ratio_min
        schema:
          type: number
          format: float
        description: starting current over rated current
      - in: query
        name: start_torque_ratio
        schema:
          type: number
          format: float
        description: starting torque over rated torque
      - in: query
        name: start_torque_ratio_max
        schema:
          type: number
          format: float
        description: starting torque over rated torque
      - in: query
        name: start_torque_ratio_min
        schema:
          type: number
          format: float
        description: starting torque over rated torque
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedSeriesMotorList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/stock_pulleys/:
    get:
      operationId: catalogue_stock_pulleys_list
      summary: stock pulleys
      parameters:
      - in: query
        name: bush
        schema:
          type: string
        description: taper bush
      - in: query
        name: datum_diameter_mm
        schema:
          type: number
          format: float
        description: datum diameter
      - in: query
        name: datum_diameter_mm_max
        schema:
          type: number
          format: float
        description: datum diameter
      - in: query
        name: datum_diameter_mm_min
        schema:
          type: number
          format: float
        description: datum diameter
      - in: query
        name: grooves
        schema:
          type: integer
        description: grooves
      - in: query
        name: grooves_max
        schema:
          type: integer
        description: grooves
      - in: query
        name: grooves_min
        schema:
          type: integer
        description: grooves
      - in: query
        name: max_bore_mm
        schema:
          type: number
          format: float
        description: largest bore
      - in: query
        name: max_bore_mm_max
        schema:
          type: number
          format: float
        description: largest bore
      - in: query
        name: max_bore_mm_min
        schema:
          type: number
          format: float
        description: largest bore
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -bush
            - -datum_diameter_mm
            - -grooves
            - -max_bore_mm
            - -origin
            - -retired
            - -section
            - bush
            - datum_diameter_mm
            - grooves
            - max_bore_mm
            - origin
            - retired
            - section
        description: |-
          Ordering

          * `section` - Section
          * `-section` - Section (descending)
          * `bush` - Bush
          * `-bush` - Bush (descending)
          * `datum_diameter_mm` - Datum diameter mm
          * `-datum_diameter_mm` - Datum diameter mm (descending)
          * `grooves` - Grooves
          * `-grooves` - Grooves (descending)
          * `max_bore_mm` - Max bore mm
          * `-max_bore_mm` - Max bore mm (descending)
          * `origin` - Origin
          * `-origin` - Origin (descending)
          * `retired` - Retired
          * `-retired` - Retired (descending)
        explode: false
        style: form
      - in: query
        name: origin
        schema:
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          enum:
          - derived
          - printed
          - provisional
          - published
          - restored
        description: |-
          origin

          * `printed` - printed
          * `published` - published
          * `restored` - restored
          * `derived` - derived
          * `provisional` - provisional
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: retired
        schema:
          type: boolean
        description: retired
      - in: query
        name: search
        schema:
          type: string
        description: Search
      - in: query
        name: section
        schema:
          type: string
        description: section
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStockPulleyList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/stock_sprockets/:
    get:
      operationId: catalogue_stock_sprockets_list
      summary: stock sprockets
      parameters:
      - in: query
        name: chain
        schema:
          type: string
        description: roller chain
      - in: query
        name: hub_diameter_mm
        schema:
          type: number
          format: float
        description: hub diameter
      - in: query
        name: hub_diameter_mm_max
        schema:
          type: number
          format: float
        description: hub diameter
      - in: query
        name: hub_diameter_mm_min
        schema:
          type: number
          format: float
        description: hub diameter
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -chain
            - -hub_diameter_mm
            - -origin
            - -pilot_bore_mm
            - -retired
            - -teeth
            - chain
            - hub_diameter_mm
            - origin
            - pilot_bore_mm
            - retired
            - teeth
        description: |-
          Ordering

          * `chain` - Chain
          * `-chain` - Chain (descending)
          * `teeth` - Teeth
          * `-teeth` - Teeth (descending)
          * `hub_diameter_mm` - Hub diameter mm
          * `-hub_diameter_mm` - Hub diameter mm (descending)
          * `pilot_bore_mm` - Pilot bore mm
          * `-pilot_bore_mm` - Pilot bore mm (descending)
          * `origin` - Origin
          * `-origin` - Origin (descending)
          * `retired` - Retired
          * `-retired` - Retired (descending)
        explode: false
        style: form
      - in: query
        name: origin
        schema:
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          enum:
          - derived
          - printed
          - provisional
          - published
          - restored
        description: |-
          origin

          * `printed` - printed
          * `published` - published
          * `restored` - restored
          * `derived` - derived
          * `provisional` - provisional
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: pilot_bore_mm
        schema:
          type: number
          format: float
        description: pilot bore
      - in: query
        name: pilot_bore_mm_max
        schema:
          type: number
          format: float
        description: pilot bore
      - in: query
        name: pilot_bore_mm_min
        schema:
          type: number
          format: float
        description: pilot bore
      - in: query
        name: retired
        schema:
          type: boolean
        description: retired
      - in: query
        name: search
        schema:
          type: string
        description: Search
      - in: query
        name: teeth
        schema:
          type: integer
        description: teeth
      - in: query
        name: teeth_max
        schema:
          type: integer
        description: teeth
      - in: query
        name: teeth_min
        schema:
          type: integer
        description: teeth
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedStockSprocketList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/taper_bushes/:
    get:
      operationId: catalogue_taper_bushes_list
      summary: taper bushes
      parameters:
      - in: query
        name: max_bore_mm
        schema:
          type: number
          format: float
        description: largest bore
      - in: query
        name: max_bore_mm_max
        schema:
          type: number
          format: float
        description: largest bore
      - in: query
        name: max_bore_mm_min
        schema:
          type: number
          format: float
        description: largest bore
      - in: query
        name: min_bore_mm
        schema:
          type: number
          format: float
        description: smallest bore
      - in: query
        name: min_bore_mm_max
        schema:
          type: number
          format: float
        description: smallest bore
      - in: query
        name: min_bore_mm_min
        schema:
          type: number
          format: float
        description: smallest bore
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -max_bore_mm
            - -min_bore_mm
            - -origin
            - -retired
            - -size
            - -torque_nm
            - max_bore_mm
            - min_bore_mm
            - origin
            - retired
            - size
            - torque_nm
        description: |-
          Ordering

          * `size` - Size
          * `-size` - Size (descending)
          * `min_bore_mm` - Min bore mm
          * `-min_bore_mm` - Min bore mm (descending)
          * `max_bore_mm` - Max bore mm
          * `-max_bore_mm` - Max bore mm (descending)
          * `torque_nm` - Torque nm
          * `-torque_nm` - Torque nm (descending)
          * `origin` - Origin
          * `-origin` - Origin (descending)
          * `retired` - Retired
          * `-retired` - Retired (descending)
        explode: false
        style: form
      - in: query
        name: origin
        schema:
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          enum:
          - derived
          - printed
          - provisional
          - published
          - restored
        description: |-
          origin

          * `printed` - printed
          * `published` - published
          * `restored` - restored
          * `derived` - derived
          * `provisional` - provisional
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: retired
        schema:
          type: boolean
        description: retired
      - in: query
        name: search
        schema:
          type: string
        description: Search
      - in: query
        name: size
        schema:
          type: string
        description: size
      - in: query
        name: torque_nm
        schema:
          type: number
          format: float
        description: torque
      - in: query
        name: torque_nm_max
        schema:
          type: number
          format: float
        description: torque
      - in: query
        name: torque_nm_min
        schema:
          type: number
          format: float
        description: torque
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedTaperBushList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/usual_values/:
    get:
      operationId: catalogue_usual_values_list
      summary: usual values
      parameters:
      - in: query
        name: name_en
        schema:
          type: string
        description: English name
      - in: query
        name: name_hu
        schema:
          type: string
        description: Hungarian name
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -name_en
            - -name_hu
            - -origin
            - -quantity
            - -source
            - -value
            - name_en
            - name_hu
            - origin
            - quantity
            - source
            - value
        description: |-
          Ordering

          * `quantity` - Quantity
          * `-quantity` - Quantity (descending)
          * `name_en` - Name en
          * `-name_en` - Name en (descending)
          * `name_hu` - Name hu
          * `-name_hu` - Name hu (descending)
          * `value` - Value
          * `-value` - Value (descending)
          * `source` - Source
          * `-source` - Source (descending)
          * `origin` - Origin
          * `-origin` - Origin (descending)
        explode: false
        style: form
      - in: query
        name: origin
        schema:
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          enum:
          - derived
          - printed
          - provisional
          - published
          - restored
        description: |-
          origin

          * `printed` - printed
          * `published` - published
          * `restored` - restored
          * `derived` - derived
          * `provisional` - provisional
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: quantity
        schema:
          type: string
          x-spec-enum-id: 506a56bede3fc34b
          title: Figure
          enum:
          - bearing_friction
          - belt_resistance
          - density_kg_m3
          - flange_friction
          - power_number
          - resistance_factor
          - rolling_friction_mm
          - sliding_friction
        description: |-
          figure

          * `sliding_friction` - friction of a conveyor
          * `bearing_friction` - friction of a bearing
          * `belt_resistance` - resistance of a bulk conveyor
          * `rolling_friction_mm` - lever arm of rolling friction, mm
          * `flange_friction` - flange friction
          * `resistance_factor` - resistance of a screw's material
          * `power_number` - power number
          * `density_kg_m3` - density, kg/m³
      - in: query
        name: search
        schema:
          type: string
        description: Search
      - in: query
        name: source
        schema:
          type: string
        description: source
      - in: query
        name: value
        schema:
          type: number
          format: float
        description: value
      - in: query
        name: value_max
        schema:
          type: number
          format: float
        description: value
      - in: query
        name: value_min
        schema:
          type: number
          format: float
        description: value
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedUsualValueList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/variator_types/:
    get:
      operationId: catalogue_variator_types_list
      summary: types of belt variator
      parameters:
      - in: query
        name: adjustable_pulleys
        schema:
          type: integer
        description: adjustable pulleys
      - in: query
        name: adjustable_pulleys_max
        schema:
          type: integer
        description: adjustable pulleys
      - in: query
        name: adjustable_pulleys_min
        schema:
          type: integer
        description: adjustable pulleys
      - in: query
        name: belt
        schema:
          type: string
          x-spec-enum-id: 62d7b3f2084f6c3b
          title: Type
          enum:
          - v_belt_one_sided
          - v_belt_two_sided
          - wide_belt
        description: |-
          type

          * `wide_belt` - wide belt
          * `v_belt_one_sided` - V-belt, one flange moves
          * `v_belt_two_sided` - V-belt, both flanges move
      - in: query
        name: max_power_kw
        schema:
          type: number
          format: float
        description: highest power
      - in: query
        name: max_power_kw_max
        schema:
          type: number
          format: float
        description: highest power
      - in: query
        name: max_power_kw_min
        schema:
          type: number
          format: float
        description: highest power
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -adjustable_pulleys
            - -belt
            - -max_power_kw
            - -origin
            - -usual_range
            - -widest_range
            - adjustable_pulleys
            - belt
            - max_power_kw
            - origin
            - usual_range
            - widest_range
        description: |-
          Ordering

          * `belt` - Belt
          * `-belt` - Belt (descending)
          * `adjustable_pulleys` - Adjustable pulleys
          * `-adjustable_pulleys` - Adjustable pulleys (descending)
          * `usual_range` - Usual range
          * `-usual_range` - Usual range (descending)
          * `widest_range` - Widest range
          * `-widest_range` - Widest range (descending)
          * `max_power_kw` - Max power kw
          * `-max_power_kw` - Max power kw (descending)
          * `origin` - Origin
          * `-origin` - Origin (descending)
        explode: false
        style: form
      - in: query
        name: origin
        schema:
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          enum:
          - derived
          - printed
          - provisional
          - published
          - restored
        description: |-
          origin

          * `printed` - printed
          * `published` - published
          * `restored` - restored
          * `derived` - derived
          * `provisional` - provisional
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: search
        schema:
          type: string
        description: Search
      - in: query
        name: usual_range
        schema:
          type: number
          format: float
        description: usual range
      - in: query
        name: usual_range_max
        schema:
          type: number
          format: float
        description: usual range
      - in: query
        name: usual_range_min
        schema:
          type: number
          format: float
        description: usual range
      - in: query
        name: widest_range
        schema:
          type: number
          format: float
        description: widest range
      - in: query
        name: widest_range_max
        schema:
          type: number
          format: float
        description: widest range
      - in: query
        name: widest_range_min
        schema:
          type: number
          format: float
        description: widest range
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedVariatorTypeList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/catalogue/worm_materials/:
    get:
      operationId: catalogue_worm_materials_list
      summary: worm materials
      parameters:
      - in: query
        name: density_kg_m3
        schema:
          type: number
          format: float
        description: wheel's density
      - in: query
        name: density_kg_m3_max
        schema:
          type: number
          format: float
        description: wheel's density
      - in: query
        name: density_kg_m3_min
        schema:
          type: number
          format: float
        description: wheel's density
      - in: query
        name: elasticity_factor
        schema:
          type: number
          format: float
        description: elasticity factor
      - in: query
        name: elasticity_factor_max
        schema:
          type: number
          format: float
        description: elasticity factor
      - in: query
        name: elasticity_factor_min
        schema:
          type: number
          format: float
        description: elasticity factor
      - in: query
        name: oil
        schema:
          type: string
          x-spec-enum-id: 1a9ce3842c1d306a
          enum:
          - mineral
          - synthetic
        description: |-
          oil

          * `mineral` - mineral, with EP additives
          * `synthetic` - synthetic
      - in: query
        name: ordering
        schema:
          type: array
          items:
            type: string
            enum:
            - -density_kg_m3
            - -elasticity_factor
            - -oil
            - -origin
            - -pair_factor
            - -test_speed_m_s
            - -wheel_material
            - -worm_material
            - density_kg_m3
            - elasticity_factor
            - oil
            - origin
            - pair_factor
            - test_speed_m_s
            - wheel_material
            - worm_material
        description: |-
          Ordering

          * `wheel_material` - Wheel material
          * `-wheel_material` - Wheel material (descending)
          * `worm_material` - Worm material
          * `-worm_material` - Worm material (descending)
          * `oil` - Oil
          * `-oil` - Oil (descending)
          * `pair_factor` - Pair factor
          * `-pair_factor` - Pair factor (descending)
          * `test_speed_m_s` - Test speed m s
          * `-test_speed_m_s` - Test speed m s (descending)
          * `density_kg_m3` - Density kg m3
          * `-density_kg_m3` - Density kg m3 (descending)
          * `elasticity_factor` - Elasticity factor
          * `-elasticity_factor` - Elasticity factor (descending)
          * `origin` - Origin
          * `-origin` - Origin (descending)
        explode: false
        style: form
      - in: query
        name: origin
        schema:
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          enum:
          - derived
          - printed
          - provisional
          - published
          - restored
        description: |-
          origin

          * `printed` - printed
          * `published` - published
          * `restored` - restored
          * `derived` - derived
          * `provisional` - provisional
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: pair_factor
        schema:
          type: number
          format: float
        description: material pair factor
      - in: query
        name: pair_factor_max
        schema:
          type: number
          format: float
        description: material pair factor
      - in: query
        name: pair_factor_min
        schema:
          type: number
          format: float
        description: material pair factor
      - in: query
        name: search
        schema:
          type: string
        description: Search
      - in: query
        name: test_speed_m_s
        schema:
          type: number
          format: float
        description: sliding speed of the test
      - in: query
        name: test_speed_m_s_max
        schema:
          type: number
          format: float
        description: sliding speed of the test
      - in: query
        name: test_speed_m_s_min
        schema:
          type: number
          format: float
        description: sliding speed of the test
      - in: query
        name: wheel_material
        schema:
          type: string
        description: wheel's material
      - in: query
        name: worm_material
        schema:
          type: string
        description: worm's material
      tags:
      - catalogue
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedWormMaterialsList'
          description: ''
        '304':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/checks/belt/:
    post:
      operationId: check_belt
      description: How much of an existing drive is used, and how to tension it.
      summary: Check a V-belt drive
      parameters:
      - in: query
        name: currency
        schema:
          type: string
          enum:
          - EUR
          - HUF
        description: For staff. A customer has its own.
      - in: query
        name: rank
        schema:
          type: string
          enum:
          - price
        description: The cheapest listed solution first.
      tags:
      - checks
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                section:
                  type: string
                  description: Section.
                driver_diameter_mm:
                  type: number
                  minimum: 10
                  maximum: 50000
                  description: Driving pulley (mm).
                driven_diameter_mm:
                  type: number
                  minimum: 10
                  maximum: 50000
                  description: Driven pulley (mm).
                datum_length_mm:
                  type: number
                  minimum: 10
                  maximum: 50000
                  description: Datum length (mm).
                belts:
                  type: integer
                  minimum: 1
                  maximum: 100
                  description: Belts.
                power_kw:
                  type: number
                  minimum: 0.0001
                  maximum: 100000
                  description: Power (kW).
                driver_speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Driving speed (1/min).
                driven_speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Wanted driven speed (1/min).
                speed_tolerance_percent:
                  type: number
                  minimum: 0
                  maximum: 25
                  description: Speed tolerance (%).
                  default: 3
                machine:
                  type: string
                  description: Driven machine.
                load_class:
                  type: string
                  enum:
                  - I
                  - II
                  - III
                  - IV
                  - V
                  - VI
                  description: Load class.
                hours_per_day:
                  type: number
                  minimum: 0.01
                  maximum: 24
                  description: Hours a day (h). If it is left out, 8 is assumed.
                driver_shaft_mm:
                  type: number
                  minimum: 4
                  maximum: 1000
                  description: Driving shaft (mm). If empty, an electric motor has
                    a standard one's.
                driven_shaft_mm:
                  type: number
                  minimum: 4
                  maximum: 1000
                  description: Driven shaft (mm).
                min_diameter_mm:
                  type: number
                  minimum: 10
                  maximum: 50000
                  description: Least diameter (mm).
                driver:
                  type: string
                  enum:
                  - electric_motor
                  - multi_cylinder_engine
                  - single_cylinder_engine
                  description: Driver.
                  default: electric_motor
                belt_duty:
                  type: string
                  enum:
                  - light
                  - medium
                  - heavy
                  - very_heavy
                  description: Belt duty.
                starting_torque:
                  type: string
                  enum:
                  - normal
                  - high
                  description: Motor's starting torque.
                belt_range:
                  type: string
                  description: Belt range.
                ex_zone:
                  type: string
                  enum:
                  - '1'
                  - '2'
                  - '21'
                  - '22'
                  description: Explosion zone.
                c1:
                  type: number
                  minimum: 0.1
                  maximum: 1
                  description: c1.
                c2:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: c2.
                c3:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: c3.
                power_per_belt_kw:
                  type: number
                  minimum: 0.001
                  maximum: 1000
                  description: Power per belt (kW).
              additionalProperties: false
              required:
              - section
              - driver_diameter_mm
              - driven_diameter_mm
              - datum_length_mm
              - power_kw
              - driver_speed_rpm
            examples:
              Example:
                value:
                  power_kw: 45
                  driver_speed_rpm: 1450
                  machine: circulating_pump
                  section: SPA
                  driver_diameter_mm: 250
                  driven_diameter_mm: 630
                  datum_length_mm: 2800
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CheckedSolution'
          description: The result.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/checks/belt/pdf/:
    post:
      operationId: print_belt
      summary: 'Check a V-belt drive: PDF'
      tags:
      - checks
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                section:
                  type: string
                  description: Section.
                driver_diameter_mm:
                  type: number
                  minimum: 10
                  maximum: 50000
                  description: Driving pulley (mm).
                driven_diameter_mm:
                  type: number
                  minimum: 10
                  maximum: 50000
                  description: Driven pulley (mm).
                datum_length_mm:
                  type: number
                  minimum: 10
                  maximum: 50000
                  description: Datum length (mm).
                belts:
                  type: integer
                  minimum: 1
                  maximum: 100
                  description: Belts.
                power_kw:
                  type: number
                  minimum: 0.0001
                  maximum: 100000
                  description: Power (kW).
                driver_speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Driving speed (1/min).
                driven_speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Wanted driven speed (1/min).
                speed_tolerance_percent:
                  type: number
                  minimum: 0
                  maximum: 25
                  description: Speed tolerance (%).
                  default: 3
                machine:
                  type: string
                  description: Driven machine.
                load_class:
                  type: string
                  enum:
                  - I
                  - II
                  - III
                  - IV
                  - V
                  - VI
                  description: Load class.
                hours_per_day:
                  type: number
                  minimum: 0.01
                  maximum: 24
                  description: Hours a day (h). If it is left out, 8 is assumed.
                driver_shaft_mm:
                  type: number
                  minimum: 4
                  maximum: 1000
                  description: Driving shaft (mm). If empty, an electric motor has
                    a standard one's.
                driven_shaft_mm:
                  type: number
                  minimum: 4
                  maximum: 1000
                  description: Driven shaft (mm).
                min_diameter_mm:
                  type: number
                  minimum: 10
                  maximum: 50000
                  description: Least diameter (mm).
                driver:
                  type: string
                  enum:
                  - electric_motor
                  - multi_cylinder_engine
                  - single_cylinder_engine
                  description: Driver.
                  default: electric_motor
                belt_duty:
                  type: string
                  enum:
                  - light
                  - medium
                  - heavy
                  - very_heavy
                  description: Belt duty.
                starting_torque:
                  type: string
                  enum:
                  - normal
                  - high
                  description: Motor's starting torque.
                belt_range:
                  type: string
                  description: Belt range.
                ex_zone:
                  type: string
                  enum:
                  - '1'
                  - '2'
                  - '21'
                  - '22'
                  description: Explosion zone.
                c1:
                  type: number
                  minimum: 0.1
                  maximum: 1
                  description: c1.
                c2:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: c2.
                c3:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: c3.
                power_per_belt_kw:
                  type: number
                  minimum: 0.001
                  maximum: 1000
                  description: Power per belt (kW).
              additionalProperties: false
              required:
              - section
              - driver_diameter_mm
              - driven_diameter_mm
              - datum_length_mm
              - power_kw
              - driver_speed_rpm
            examples:
              Example:
                value:
                  power_kw: 45
                  driver_speed_rpm: 1450
                  machine: circulating_pump
                  section: SPA
                  driver_diameter_mm: 250
                  driven_diameter_mm: 630
                  datum_length_mm: 2800
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/checks/chain/:
    post:
      operationId: check_chain
      description: How much of an existing drive is used, and how to lubricate it.
      summary: Check a roller chain drive
      parameters:
      - in: query
        name: currency
        schema:
          type: string
          enum:
          - EUR
          - HUF
        description: For staff. A customer has its own.
      - in: query
        name: rank
        schema:
          type: string
          enum:
          - price
        description: The cheapest listed solution first.
      tags:
      - checks
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                chain:
                  type: string
                  description: Roller chain.
                driver_teeth:
                  type: integer
                  minimum: 9
                  maximum: 250
                  description: Driving teeth.
                driven_teeth:
                  type: integer
                  minimum: 9
                  maximum: 250
                  description: Driven teeth.
                centre_distance_mm:
                  type: number
                  minimum: 10
                  maximum: 50000
                  description: Centre distance (mm).
                centre_distance_pitches:
                  type: number
                  minimum: 1
                  maximum: 500
                  description: Centre distance in pitches. Instead of millimetres.
                links:
                  type: integer
                  minimum: 10
                  maximum: 2000
                  description: Number of links. Instead of the centre distance.
                power_kw:
                  type: number
                  minimum: 0.0001
                  maximum: 100000
                  description: Power (kW).
                driver_speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Driving speed (1/min).
                driven_speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Wanted driven speed (1/min).
                speed_tolerance_percent:
                  type: number
                  minimum: 0
                  maximum: 25
                  description: Speed tolerance (%).
                  default: 3
                machine:
                  type: string
                  description: Driven machine.
                load_class:
                  type: string
                  enum:
                  - I
                  - II
                  - III
                  - IV
                  - V
                  - VI
                  description: Load class.
                driver:
                  type: string
                  enum:
                  - electric_motor
                  - multi_cylinder_engine
                  - single_cylinder_engine
                  description: Driver.
                  default: electric_motor
                lubrication:
                  type: string
                  enum:
                  - adequate
                  - inadequate_clean
                  - inadequate_dirty
                  - none
                  description: Lubrication.
                driver_shaft_mm:
                  type: number
                  minimum: 4
                  maximum: 1000
                  description: Driving shaft (mm). If empty, an electric motor has
                    a standard one's.
                driven_shaft_mm:
                  type: number
                  minimum: 4
                  maximum: 1000
                  description: Driven shaft (mm).
                min_diameter_mm:
                  type: number
                  minimum: 10
                  maximum: 50000
                  description: Least diameter (mm).
                ex_zone:
                  type: string
                  enum:
                  - '1'
                  - '2'
                  - '21'
                  - '22'
                  description: Explosion zone.
                hours_per_day:
                  type: number
                  minimum: 0.01
                  maximum: 24
                  description: Hours a day (h). The chain's ratings do not depend
                    on it. If it is left out, 8 is assumed.
                shock_factor:
                  type: number
                  minimum: 1
                  maximum: 10
                  description: Shock factor Y.
                service_factor:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: Service factor.
                application_factor:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: Application factor.
                f2:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: f2.
                f3:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: f3.
                f4:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: f4.
                f5:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: f5.
                lambda:
                  type: number
                  minimum: 0.1
                  maximum: 2
                  description: Friction path factor.
                lambda_shock:
                  type: number
                  minimum: 0.1
                  maximum: 2
                  description: Shock allowance.
                strand_factor:
                  type: number
                  minimum: 0.1
                  maximum: 10
                  description: Strand factor.
                base_pressure_mpa:
                  type: number
                  minimum: 0.1
                  maximum: 200
                  description: Base bearing pressure (MPa).
                breaking_load_kn:
                  type: number
                  minimum: 0.1
                  maximum: 10000
                  description: Breaking load (kN).
                mass_kg_m:
                  type: number
                  minimum: 0.01
                  maximum: 500
                  description: Mass per metre (kg/m).
              additionalProperties: false
              required:
              - chain
              - driver_teeth
              - driven_teeth
              - power_kw
              - driver_speed_rpm
            examples:
              Example:
                value:
                  power_kw: 7.5
                  driver_speed_rpm: 300
                  machine: belt_conveyor_bulk
                  chain: 16B-1
                  driver_teeth: 19
                  driven_teeth: 57
                  centre_distance_mm: 1000
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CheckedSolution'
          description: The result.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/checks/chain/pdf/:
    post:
      operationId: print_chain
      summary: 'Check a roller chain drive: PDF'
      tags:
      - checks
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                chain:
                  type: string
                  description: Roller chain.
                driver_teeth:
                  type: integer
                  minimum: 9
                  maximum: 250
                  description: Driving teeth.
                driven_teeth:
                  type: integer
                  minimum: 9
                  maximum: 250
                  description: Driven teeth.
                centre_distance_mm:
                  type: number
                  minimum: 10
                  maximum: 50000
                  description: Centre distance (mm).
                centre_distance_pitches:
                  type: number
                  minimum: 1
                  maximum: 500
                  description: Centre distance in pitches. Instead of millimetres.
                links:
                  type: integer
                  minimum: 10
                  maximum: 2000
                  description: Number of links. Instead of the centre distance.
                power_kw:
                  type: number
                  minimum: 0.0001
                  maximum: 100000
                  description: Power (kW).
                driver_speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Driving speed (1/min).
                driven_speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Wanted driven speed (1/min).
                speed_tolerance_percent:
                  type: number
                  minimum: 0
                  maximum: 25
                  description: Speed tolerance (%).
                  default: 3
                machine:
                  type: string
                  description: Driven machine.
                load_class:
                  type: string
                  enum:
                  - I
                  - II
                  - III
                  - IV
                  - V
                  - VI
                  description: Load class.
                driver:
                  type: string
                  enum:
                  - electric_motor
                  - multi_cylinder_engine
                  - single_cylinder_engine
                  description: Driver.
                  default: electric_motor
                lubrication:
                  type: string
                  enum:
                  - adequate
                  - inadequate_clean
                  - inadequate_dirty
                  - none
                  description: Lubrication.
                driver_shaft_mm:
                  type: number
                  minimum: 4
                  maximum: 1000
                  description: Driving shaft (mm). If empty, an electric motor has
                    a standard one's.
                driven_shaft_mm:
                  type: number
                  minimum: 4
                  maximum: 1000
                  description: Driven shaft (mm).
                min_diameter_mm:
                  type: number
                  minimum: 10
                  maximum: 50000
                  description: Least diameter (mm).
                ex_zone:
                  type: string
                  enum:
                  - '1'
                  - '2'
                  - '21'
                  - '22'
                  description: Explosion zone.
                hours_per_day:
                  type: number
                  minimum: 0.01
                  maximum: 24
                  description: Hours a day (h). The chain's ratings do not depend
                    on it. If it is left out, 8 is assumed.
                shock_factor:
                  type: number
                  minimum: 1
                  maximum: 10
                  description: Shock factor Y.
                service_factor:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: Service factor.
                application_factor:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: Application factor.
                f2:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: f2.
                f3:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: f3.
                f4:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: f4.
                f5:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: f5.
                lambda:
                  type: number
                  minimum: 0.1
                  maximum: 2
                  description: Friction path factor.
                lambda_shock:
                  type: number
                  minimum: 0.1
                  maximum: 2
                  description: Shock allowance.
                strand_factor:
                  type: number
                  minimum: 0.1
                  maximum: 10
                  description: Strand factor.
                base_pressure_mpa:
                  type: number
                  minimum: 0.1
                  maximum: 200
                  description: Base bearing pressure (MPa).
                breaking_load_kn:
                  type: number
                  minimum: 0.1
                  maximum: 10000
                  description: Breaking load (kN).
                mass_kg_m:
                  type: number
                  minimum: 0.01
                  maximum: 500
                  description: Mass per metre (kg/m).
              additionalProperties: false
              required:
              - chain
              - driver_teeth
              - driven_teeth
              - power_kw
              - driver_speed_rpm
            examples:
              Example:
                value:
                  power_kw: 7.5
                  driver_speed_rpm: 300
                  machine: belt_conveyor_bulk
                  chain: 16B-1
                  driver_teeth: 19
                  driven_teeth: 57
                  centre_distance_mm: 1000
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/checks/drive_kind/:
    post:
      operationId: check_drive_kind
      description: The kinds that can do it, with their stages and their best efficiency.
      summary: Which kind of drive?
      tags:
      - checks
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                power_kw:
                  type: number
                  minimum: 0.0001
                  maximum: 100000
                  description: Power (kW).
                ratio:
                  type: number
                  minimum: 0.001
                  maximum: 100000
                  description: Ratio.
                speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Driving speed (1/min).
                diameter_mm:
                  type: number
                  minimum: 10
                  maximum: 50000
                  description: Driving wheel, if known (mm).
                shafts:
                  type: string
                  enum:
                  - parallel
                  - coaxial
                  - intersecting
                  - crossed
                  description: Shafts.
                  default: parallel
              additionalProperties: false
              required:
              - power_kw
              - ratio
              - speed_rpm
            examples:
              Example:
                value:
                  power_kw: 37
                  ratio: 12
                  speed_rpm: 1450
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CheckedSolution'
          description: The result.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/checks/drive_kind/pdf/:
    post:
      operationId: print_drive_kind
      summary: 'Which kind of drive?: PDF'
      tags:
      - checks
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                power_kw:
                  type: number
                  minimum: 0.0001
                  maximum: 100000
                  description: Power (kW).
                ratio:
                  type: number
                  minimum: 0.001
                  maximum: 100000
                  description: Ratio.
                speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Driving speed (1/min).
                diameter_mm:
                  type: number
                  minimum: 10
                  maximum: 50000
                  description: Driving wheel, if known (mm).
                shafts:
                  type: string
                  enum:
                  - parallel
                  - coaxial
                  - intersecting
                  - crossed
                  description: Shafts.
                  default: parallel
              additionalProperties: false
              required:
              - power_kw
              - ratio
              - speed_rpm
            examples:
              Example:
                value:
                  power_kw: 37
                  ratio: 12
                  speed_rpm: 1450
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/checks/drive_train/:
    post:
      operationId: check_drive_train
      description: A gearmotor with or without a stage, or a motor with a belt and
        a chain.
      summary: Check a whole drive
      parameters:
      - in: query
        name: currency
        schema:
          type: string
          enum:
          - EUR
          - HUF
        description: For staff. A customer has its own.
      - in: query
        name: rank
        schema:
          type: string
          enum:
          - price
        description: The cheapest listed solution first.
      tags:
      - checks
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                application:
                  type: string
                  enum:
                  - shaft
                  - conveyor
                  - hoist
                  - pull
                  - bulk_conveyor
                  - screw
                  - elevator
                  - travel
                  - turntable
                  - agitator
                  - motor
                  description: Load given by.
                  default: shaft
                power_kw:
                  type: number
                  minimum: 0.0001
                  maximum: 100000
                  description: Power (kW). Allowed when `application` is shaft.
                torque_nm:
                  type: number
                  minimum: 0.001
                  maximum: 10000000
                  description: Torque (Nm). Allowed when `application` is shaft.
                motor_power_kw:
                  type: number
                  minimum: 0.01
                  maximum: 10000
                  description: Motor power (kW). Required when `application` is motor.
                motor_speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Motor speed (1/min). Required when `application` is
                    motor.
                output_speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Output speed (1/min). Allowed when `application` is
                    shaft or screw or turntable or agitator or motor.
                speed_tolerance_percent:
                  type: number
                  minimum: 0
                  maximum: 25
                  description: Speed tolerance (%).
                belt_ratio:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: Belt ratio. Allowed when `application` is motor.
                chain_ratio:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: Chain ratio. Allowed when `application` is motor.
                pull_n:
                  type: number
                  minimum: 0.1
                  maximum: 10000000
                  description: Pull (N). Required when `application` is pull.
                throughput_t_h:
                  type: number
                  minimum: 0.001
                  maximum: 50000
                  description: Throughput (t/h). Required when `application` is bulk_conveyor
                    or screw or elevator.
                mass_kg:
                  type: number
                  minimum: 0.1
                  maximum: 1000000
                  description: Moving mass (kg). Required when `application` is conveyor
                    or hoist or travel or turntable. Allowed when it is pull or elevator.
                speed_m_s:
                  type: number
                  minimum: 0.001
                  maximum: 50
                  description: Speed (m/s). Required when `application` is conveyor
                    or hoist or pull or bulk_conveyor or elevator or travel.
                drum_diameter_mm:
                  type: number
                  minimum: 10
                  maximum: 10000
                  description: Drum or wheel diameter (mm). Required when `application`
                    is conveyor or hoist or pull or bulk_conveyor or elevator or travel.
                falls:
                  type: integer
                  minimum: 1
                  maximum: 24
                  description: Falls of rope. Allowed when `application` is hoist.
                    If it is left out, 1 is assumed.
                rope_ends:
                  type: integer
                  minimum: 1
                  maximum: 2
                  description: Ropes on the drum. 2 where the drum winds both ends
                    of the rope. Allowed when `application` is hoist.
                counterweight_kg:
                  type: number
                  minimum: 0
                  maximum: 1000000
                  description: Counterweight (kg). Allowed when `application` is hoist.
                empty_mass_kg:
                  type: number
                  minimum: 0
                  maximum: 1000000
                  description: Mass when empty (kg). Allowed when `application` is
                    hoist.
                length_m:
                  type: number
                  minimum: 0.1
                  maximum: 20000
                  description: Conveying length (m). Required when `application` is
                    bulk_conveyor or screw.
                lift_m:
                  type: number
                  minimum: -2000
                  maximum: 2000
                  description: Lift (m). Allowed when `application` is bulk_conveyor
                    or screw or elevator. If it is left out, 0 is assumed.
                belt_width_mm:
                  type: number
                  minimum: 100
                  maximum: 4000
                  description: Belt width (mm). It gives the usual masses of the belt
                    and the rollers, unless you know them. Allowed when `application`
                    is bulk_conveyor.
                belt_mass_kg_m:
                  type: number
                  minimum: 0.01
                  maximum: 500
                  description: Belt's mass (kg/m). Allowed when `application` is bulk_conveyor.
                roller_mass_kg_m:
                  type: number
                  minimum: 0
                  maximum: 1000
                  description: Rollers' turning mass (kg/m). Allowed when `application`
                    is bulk_conveyor.
                special_resistance_n:
                  type: number
                  minimum: 0
                  maximum: 10000000
                  description: Drag of skirts and cleaners (N). With ploughs and trippers.
                    Give 0 if there are none. Allowed when `application` is bulk_conveyor.
                screw_diameter_mm:
                  type: number
                  minimum: 10
                  maximum: 5000
                  description: Screw diameter (mm). Required when `application` is
                    screw.
                bulk_density_kg_m3:
                  type: number
                  minimum: 10
                  maximum: 20000
                  description: Bulk density (kg/m³). Allowed when `application` is
                    screw.
                journal_diameter_mm:
                  type: number
                  minimum: 1
                  maximum: 2000
                  description: Axle diameter (mm). Required when `application` is
                    travel.
                table_diameter_mm:
                  type: number
                  minimum: 10
                  maximum: 50000
                  description: Table diameter (mm). Allowed when `application` is
                    turntable.
                bearing_diameter_mm:
                  type: number
                  minimum: 1
                  maximum: 50000
                  description: Bearing diameter (mm). Required when `application`
                    is turntable.
                impeller_diameter_mm:
                  type: number
                  minimum: 10
                  maximum: 20000
                  description: Impeller diameter (mm). Required when `application`
                    is agitator.
                friction:
                  type: number
                  minimum: 0.001
                  maximum: 2
                  description: Friction coefficient. Required when `application` is
                    conveyor or travel or turntable. Allowed when it is bulk_conveyor.
                rolling_friction_mm:
                  type: number
                  minimum: 0
                  maximum: 100
                  description: Lever arm of rolling friction (mm). Required when `application`
                    is travel.
                flange_friction:
                  type: number
                  minimum: 0
                  maximum: 0.2
                  description: Flange friction. Required when `application` is travel.
                resistance_factor:
                  type: number
                  minimum: 0.5
                  maximum: 20
                  description: Material's resistance. Required when `application`
                    is screw.
                power_number:
                  type: number
                  minimum: 0.01
                  maximum: 100
                  description: Power number. Required when `application` is agitator.
                density_kg_m3:
                  type: number
                  minimum: 100
                  maximum: 20000
                  description: Density (kg/m³). Required when `application` is agitator.
                incline_deg:
                  type: number
                  minimum: -90
                  maximum: 90
                  description: Incline (°). Negative when it runs downhill. A slope
                    can also be typed in per cent or ‰. Allowed when `application`
                    is conveyor or travel. If it is left out, 0 is assumed.
                wind_area_m2:
                  type: number
                  minimum: 0
                  maximum: 10000
                  description: Area in the wind (m²). Outdoors, with the load's. Give
                    0 if it is sheltered. Allowed when `application` is travel.
                drives:
                  type: integer
                  minimum: 1
                  maximum: 64
                  description: Number of drives. Allowed when `application` is travel.
                  default: 1
                machine_efficiency:
                  type: number
                  minimum: 0.05
                  maximum: 1
                  description: Machine's efficiency. If empty, 0.95; for a screw or
                    an agitator, 1. Allowed when `application` is conveyor or hoist
                    or pull or bulk_conveyor or screw or elevator or travel or turntable
                    or agitator.
                article:
                  type: string
                  maxLength: 200
                  description: Gearmotor's article number. Required when `application`
                    is shaft or conveyor or hoist or pull or bulk_conveyor or screw
                    or elevator or travel or turntable or agitator.
                section:
                  type: string
                  description: Section.
                driver_diameter_mm:
                  type: number
                  minimum: 10
                  maximum: 50000
                  description: Driving pulley (mm).
                driven_diameter_mm:
                  type: number
                  minimum: 10
                  maximum: 50000
                  description: Driven pulley (mm).
                datum_length_mm:
                  type: number
                  minimum: 10
                  maximum: 50000
                  description: Datum length (mm).
                belts:
                  type: integer
                  minimum: 1
                  maximum: 100
                  description: Belts.
                chain:
                  type: string
                  description: Roller chain.
                driver_teeth:
                  type: integer
                  minimum: 9
                  maximum: 250
                  description: Driving teeth.
                driven_teeth:
                  type: integer
                  minimum: 9
                  maximum: 250
                  description: Driven teeth.
                centre_distance_mm:
                  type: number
                  minimum: 10
                  maximum: 50000
                  description: Centre distance (mm).
                centre_distance_pitches:
                  type: number
                  minimum: 1
                  maximum: 500
                  description: Centre distance in pitches. Instead of millimetres.
                links:
                  type: integer
                  minimum: 10
                  maximum: 2000
                  description: Number of links. Instead of the centre distance.
                machine:
                  type: string
                  description: Driven machine.
                load_class:
                  type: string
                  enum:
                  - I
                  - II
                  - III
                  - IV
                  - V
                  - VI
                  description: Load class.
                hours_per_day:
                  type: number
                  minimum: 0.01
                  maximum: 24
                  description: Hours a day (h). If it is left out, 8 is assumed.
                starts_per_hour:
                  type: number
                  minimum: 0
                  maximum: 10000
                  description: Starts an hour (1/h). Only a gearmotor's factors depend
                    on it. If it is left out, 10 is assumed.
                mounting:
                  type: string
                  enum:
                  - foot
                  - flange
                  description: Mounting. Allowed when `application` is shaft or conveyor
                    or hoist or pull or bulk_conveyor or screw or elevator or travel
                    or turntable or agitator.
                  default: foot
                driver_shaft_mm:
                  type: number
                  minimum: 4
                  maximum: 1000
                  description: Driving shaft (mm). The motor's or the gearmotor's,
                    in place of the catalogue's.
                driven_shaft_mm:
                  type: number
                  minimum: 4
                  maximum: 1000
                  description: Driven shaft (mm).
                min_diameter_mm:
                  type: number
                  minimum: 10
                  maximum: 50000
                  description: Least diameter (mm).
                torque_limiter:
                  type: boolean
                  description: A torque limiter protects the chain. Allowed when `application`
                    is shaft or conveyor or hoist or pull or bulk_conveyor or screw
                    or elevator or travel or turntable or agitator.
                  default: false
                belt_direction_deg:
                  type: number
                  minimum: -360
                  maximum: 360
                  description: 'Direction of the belt (°). Towards the driven shaft:
                    0° is to the right, 90° is up. Allowed when `application` is motor.'
                chain_direction_deg:
                  type: number
                  minimum: -360
                  maximum: 360
                  description: 'Direction of the chain (°). Towards the driven shaft:
                    0° is to the right, 90° is up. Allowed when `application` is motor.'
                bearing_span_mm:
                  type: number
                  minimum: 50
                  maximum: 5000
                  description: Distance between the bearings (mm). Allowed when `application`
                    is motor.
                  default: 300
                overhang_mm:
                  type: number
                  minimum: 10
                  maximum: 1000
                  description: Overhang (mm). From a bearing to the middle of its
                    wheel. If empty, 80 mm, or what a wide wheel needs. Allowed when
                    `application` is motor.
                driver:
                  type: string
                  enum:
                  - electric_motor
                  - multi_cylinder_engine
                  - single_cylinder_engine
                  description: Driver.
                  default: electric_motor
                lubrication:
                  type: string
                  enum:
                  - adequate
                  - inadequate_clean
                  - inadequate_dirty
                  - none
                  description: Lubrication.
                belt_duty:
                  type: string
                  enum:
                  - light
                  - medium
                  - heavy
                  - very_heavy
                  description: Belt duty.
                starting_torque:
                  type: string
                  enum:
                  - normal
                  - high
                  description: Motor's starting torque.
                service_factor:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: Least service factor. If the customer asks for one.
                    Allowed when `application` is shaft or conveyor or hoist or pull
                    or bulk_conveyor or screw or elevator or travel or turntable or
                    agitator.
                ambient_c:
                  type: number
                  minimum: -80
                  maximum: 200
                  description: Ambient temperature (°C). Allowed when `application`
                    is shaft or conveyor or hoist or pull or bulk_conveyor or screw
                    or elevator or travel or turntable or agitator. If it is left
                    out, 20 is assumed.
                duty_cycle_percent:
                  type: number
                  minimum: 0.1
                  maximum: 100
                  description: Duty cycle (%). Allowed when `application` is shaft
                    or conveyor or hoist or pull or bulk_conveyor or screw or elevator
                    or travel or turntable or agitator.
                  default: 100
                cycle_minutes:
                  type: number
                  minimum: 0.01
                  maximum: 1440
                  description: Length of a cycle (min). Pauses count only in a cycle
                    of at most 15 minutes. Allowed when `application` is shaft or
                    conveyor or hoist or pull or bulk_conveyor or screw or elevator
                    or travel or turntable or agitator.
                starting_torque_nm:
                  type: number
                  minimum: 0.001
                  maximum: 10000000
                  description: Starting torque (Nm). Allowed when `application` is
                    shaft or conveyor or hoist or pull or bulk_conveyor or screw or
                    elevator or travel or turntable or agitator.
                reversing:
                  type: boolean
                  description: Reverses under load. Allowed when `application` is
                    shaft or conveyor or hoist or pull or bulk_conveyor or screw or
                    elevator or travel or turntable or agitator.
                load_inertia_kgm2:
                  type: number
                  minimum: 1.0e-06
                  maximum: 1000000000
                  description: Load's inertia (kg·m²). At the driven shaft. It adds
                    to a moving mass; for a turntable, give the whole. Allowed when
                    `application` is shaft or conveyor or hoist or pull or bulk_conveyor
                    or screw or elevator or travel or turntable or agitator.
                supply:
                  type: string
                  enum:
                  - mains
                  - inverter
                  description: Supply. Allowed when `application` is shaft or conveyor
                    or hoist or pull or bulk_conveyor or screw or elevator or travel
                    or turntable or agitator.
                  default: mains
                ramp_s:
                  type: number
                  minimum: 0.01
                  maximum: 3600
                  description: Ramp time (s). Allowed when `application` is shaft
                    or conveyor or hoist or pull or bulk_conveyor or screw or elevator
                    or travel or turntable or agitator.
                min_output_speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Lowest speed (1/min). Allowed when `application` is
                    shaft or conveyor or hoist or pull or bulk_conveyor or screw or
                    elevator or travel or turntable or agitator.
                forced_cooling:
                  type: boolean
                  description: Forced cooling. Allowed when `application` is shaft
                    or conveyor or hoist or pull or bulk_conveyor or screw or elevator
                    or travel or turntable or agitator.
                  default: false
                brake:
                  type: boolean
                  description: Brake. Allowed when `application` is shaft or conveyor
                    or hoist or pull or bulk_conveyor or screw or elevator or travel
                    or turntable or agitator.
                brake_torque_nm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Brake torque at the motor (Nm). Not at the output.
                    Leave it empty to get the range that passes. Allowed when `application`
                    is shaft or conveyor or hoist or pull or bulk_conveyor or screw
                    or elevator or travel or turntable or agitator.
                backstop_torque_nm:
                  type: number
                  minimum: 0.01
                  maximum: 10000000
                  description: Backstop's torque at the output (Nm). Allowed when
                    `application` is shaft or conveyor or hoist or pull or bulk_conveyor
                    or screw or elevator or travel or turntable or agitator.
                adhesion:
                  type: number
                  minimum: 0.01
                  maximum: 2
                  description: Adhesion of the wheels. Allowed when `application`
                    is travel.
                driven_share_percent:
                  type: number
                  minimum: 1
                  maximum: 100
                  description: Weight on driven wheels (%). Allowed when `application`
                    is travel.
                motor_poles:
                  type: integer
                  minimum: 2
                  maximum: 8
                  description: Poles. Allowed when `application` is shaft or conveyor
                    or hoist or pull or bulk_conveyor or screw or elevator or travel
                    or turntable or agitator.
                days_per_year:
                  type: number
                  minimum: 1
                  maximum: 366
                  description: Days a year. Allowed when `application` is shaft or
                    conveyor or hoist or pull or bulk_conveyor or screw or elevator
                    or travel or turntable or agitator.
                  default: 250
                efficiency_class:
                  type: string
                  enum:
                  - IE2
                  - IE3
                  - IE4
                  description: Efficiency class. Allowed when `application` is shaft
                    or conveyor or hoist or pull or bulk_conveyor or screw or elevator
                    or travel or turntable or agitator.
                energy_price_per_kwh:
                  type: number
                  minimum: 0.0001
                  maximum: 100000
                  description: Price of a kWh. The costs come out in its currency.
                    Allowed when `application` is shaft or conveyor or hoist or pull
                    or bulk_conveyor or screw or elevator or travel or turntable or
                    agitator.
                voltage_v:
                  type: number
                  minimum: 100
                  maximum: 1000
                  description: Voltage (V). Allowed when `application` is shaft or
                    conveyor or hoist or pull or bulk_conveyor or screw or elevator
                    or travel or turntable or agitator.
                supply_frequency_hz:
                  type: integer
                  minimum: 50
                  maximum: 60
                  description: Mains frequency (Hz). Allowed when `application` is
                    shaft or conveyor or hoist or pull or bulk_conveyor or screw or
                    elevator or travel or turntable or agitator.
                protection_class:
                  type: string
                  enum:
                  - IP54
                  - IP55
                  - IP56
                  - IP65
                  - IP66
                  description: Protection class. Allowed when `application` is shaft
                    or conveyor or hoist or pull or bulk_conveyor or screw or elevator
                    or travel or turntable or agitator.
                outdoors:
                  type: boolean
                  description: Outdoors. Allowed when `application` is shaft or conveyor
                    or hoist or pull or bulk_conveyor or screw or elevator or travel
                    or turntable or agitator.
                  default: false
                dusty:
                  type: boolean
                  description: In dust. Allowed when `application` is shaft or conveyor
                    or hoist or pull or bulk_conveyor or screw or elevator or travel
                    or turntable or agitator.
                  default: false
                ex_zone:
                  type: string
                  enum:
                  - '1'
                  - '2'
                  - '21'
                  - '22'
                  description: Explosion zone.
                temperature_class:
                  type: string
                  enum:
                  - T1
                  - T2
                  - T3
                  - T4
                  - T5
                  - T6
                  description: Temperature class. Allowed when `application` is shaft
                    or conveyor or hoist or pull or bulk_conveyor or screw or elevator
                    or travel or turntable or agitator.
                radial_load_n:
                  type: number
                  minimum: 0
                  maximum: 10000000
                  description: Radial load (N). Allowed when `application` is shaft
                    or conveyor or hoist or pull or bulk_conveyor or screw or elevator
                    or travel or turntable or agitator.
                axial_load_n:
                  type: number
                  minimum: 0
                  maximum: 10000000
                  description: Axial load (N). Allowed when `application` is shaft
                    or conveyor or hoist or pull or bulk_conveyor or screw or elevator
                    or travel or turntable or agitator.
                shaft_element:
                  type: string
                  enum:
                  - sprocket
                  - v_belt_pulley
                  - gear
                  - drum
                  - flexible_coupling
                  - rigid_coupling
                  description: On the shaft. Allowed when `application` is shaft or
                    conveyor or hoist or pull or bulk_conveyor or screw or elevator
                    or travel or turntable or agitator.
                pitch_diameter_mm:
                  type: number
                  minimum: 5
                  maximum: 10000
                  description: Its pitch diameter (mm). Allowed when `application`
                    is shaft or conveyor or hoist or pull or bulk_conveyor or screw
                    or elevator or travel or turntable or agitator.
                sprocket_teeth:
                  type: integer
                  minimum: 5
                  maximum: 500
                  description: Sprocket's teeth. Allowed when `application` is shaft
                    or conveyor or hoist or pull or bulk_conveyor or screw or elevator
                    or travel or turntable or agitator.
                series:
                  type: string
                  description: Series. Allowed when `application` is shaft or conveyor
                    or hoist or pull or bulk_conveyor or screw or elevator or travel
                    or turntable or agitator.
                output_shaft:
                  type: string
                  enum:
                  - horizontal
                  - vertical
                  description: Output shaft. Allowed when `application` is shaft or
                    conveyor or hoist or pull or bulk_conveyor or screw or elevator
                    or travel or turntable or agitator.
                options:
                  type: array
                  items:
                    type: string
                  description: Options. Allowed when `application` is shaft or conveyor
                    or hoist or pull or bulk_conveyor or screw or elevator or travel
                    or turntable or agitator.
                f1:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: f1. Allowed when `application` is shaft or conveyor
                    or hoist or pull or bulk_conveyor or screw or elevator or travel
                    or turntable or agitator.
                f2:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: f2. Allowed when `application` is shaft or conveyor
                    or hoist or pull or bulk_conveyor or screw or elevator or travel
                    or turntable or agitator.
                f3:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: f3. Allowed when `application` is shaft or conveyor
                    or hoist or pull or bulk_conveyor or screw or elevator or travel
                    or turntable or agitator.
                f4:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: f4. Allowed when `application` is shaft or conveyor
                    or hoist or pull or bulk_conveyor or screw or elevator or travel
                    or turntable or agitator.
                f5:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: f5. Allowed when `application` is shaft or conveyor
                    or hoist or pull or bulk_conveyor or screw or elevator or travel
                    or turntable or agitator.
                fz:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: fz. Allowed when `application` is shaft or conveyor
                    or hoist or pull or bulk_conveyor or screw or elevator or travel
                    or turntable or agitator.
                length_factor:
                  type: number
                  minimum: 1
                  maximum: 20
                  description: Conveyor length factor. Allowed when `application`
                    is bulk_conveyor.
                c2:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: c2.
                shock_factor:
                  type: number
                  minimum: 1
                  maximum: 10
                  description: Shock factor Y.
              additionalProperties: false
            examples:
              Example:
                value:
                  torque_nm: 3000
                  output_speed_rpm: 5
                  load_class: I
                  article: E-32.41.125-25-B3
                  chain: 20B-3
                  driver_teeth: 24
                  driven_teeth: 120
                  links: 160
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CheckedSolution'
          description: The result.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/checks/drive_train/pdf/:
    post:
      operationId: print_drive_train
      summary: 'Check a whole drive: PDF'
      tags:
      - checks
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                application:
                  type: string
                  enum:
                  - shaft
                  - conveyor
                  - hoist
                  - pull
                  - bulk_conveyor
                  - screw
                  - elevator
                  - travel
                  - turntable
                  - agitator
                  - motor
                  description: Load given by.
                  default: shaft
                power_kw:
                  type: number
                  minimum: 0.0001
                  maximum: 100000
                  description: Power (kW). Allowed when `application` is shaft.
                torque_nm:
                  type: number
                  minimum: 0.001
                  maximum: 10000000
                  description: Torque (Nm). Allowed when `application` is shaft.
                motor_power_kw:
                  type: number
                  minimum: 0.01
                  maximum: 10000
                  description: Motor power (kW). Required when `application` is motor.
                motor_speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Motor speed (1/min). Required when `application` is
                    motor.
                output_speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Output speed (1/min). Allowed when `application` is
                    shaft or screw or turntable or agitator or motor.
                speed_tolerance_percent:
                  type: number
                  minimum: 0
                  maximum: 25
                  description: Speed tolerance (%).
                belt_ratio:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: Belt ratio. Allowed when `application` is motor.
                chain_ratio:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: Chain ratio. Allowed when `application` is motor.
                pull_n:
                  type: number
                  minimum: 0.1
                  maximum: 10000000
                  description: Pull (N). Required when `application` is pull.
                throughput_t_h:
                  type: number
                  minimum: 0.001
                  maximum: 50000
                  description: Throughput (t/h). Required when `application` is bulk_conveyor
                    or screw or elevator.
                mass_kg:
                  type: number
                  minimum: 0.1
                  maximum: 1000000
                  description: Moving mass (kg). Required when `application` is conveyor
                    or hoist or travel or turntable. Allowed when it is pull or elevator.
                speed_m_s:
                  type: number
                  minimum: 0.001
                  maximum: 50
                  description: Speed (m/s). Required when `application` is conveyor
                    or hoist or pull or bulk_conveyor or elevator or travel.
                drum_diameter_mm:
                  type: number
                  minimum: 10
                  maximum: 10000
                  description: Drum or wheel diameter (mm). Required when `application`
                    is conveyor or hoist or pull or bulk_conveyor or elevator or travel.
                falls:
                  type: integer
                  minimum: 1
                  maximum: 24
                  description: Falls of rope. Allowed when `application` is hoist.
                    If it is left out, 1 is assumed.
                rope_ends:
                  type: integer
                  minimum: 1
                  maximum: 2
                  description: Ropes on the drum. 2 where the drum winds both ends
                    of the rope. Allowed when `application` is hoist.
                counterweight_kg:
                  type: number
                  minimum: 0
                  maximum: 1000000
                  description: Counterweight (kg). Allowed when `application` is hoist.
                empty_mass_kg:
                  type: number
                  minimum: 0
                  maximum: 1000000
                  description: Mass when empty (kg). Allowed when `application` is
                    hoist.
                length_m:
                  type: number
                  minimum: 0.1
                  maximum: 20000
                  description: Conveying length (m). Required when `application` is
                    bulk_conveyor or screw.
                lift_m:
                  type: number
                  minimum: -2000
                  maximum: 2000
                  description: Lift (m). Allowed when `application` is bulk_conveyor
                    or screw or elevator. If it is left out, 0 is assumed.
                belt_width_mm:
                  type: number
                  minimum: 100
                  maximum: 4000
                  description: Belt width (mm). It gives the usual masses of the belt
                    and the rollers, unless you know them. Allowed when `application`
                    is bulk_conveyor.
                belt_mass_kg_m:
                  type: number
                  minimum: 0.01
                  maximum: 500
                  description: Belt's mass (kg/m). Allowed when `application` is bulk_conveyor.
                roller_mass_kg_m:
                  type: number
                  minimum: 0
                  maximum: 1000
                  description: Rollers' turning mass (kg/m). Allowed when `application`
                    is bulk_conveyor.
                special_resistance_n:
                  type: number
                  minimum: 0
                  maximum: 10000000
                  description: Drag of skirts and cleaners (N). With ploughs and trippers.
                    Give 0 if there are none. Allowed when `application` is bulk_conveyor.
                screw_diameter_mm:
                  type: number
                  minimum: 10
                  maximum: 5000
                  description: Screw diameter (mm). Required when `application` is
                    screw.
                bulk_density_kg_m3:
                  type: number
                  minimum: 10
                  maximum: 20000
                  description: Bulk density (kg/m³). Allowed when `application` is
                    screw.
                journal_diameter_mm:
                  type: number
                  minimum: 1
                  maximum: 2000
                  description: Axle diameter (mm). Required when `application` is
                    travel.
                table_diameter_mm:
                  type: number
                  minimum: 10
                  maximum: 50000
                  description: Table diameter (mm). Allowed when `application` is
                    turntable.
                bearing_diameter_mm:
                  type: number
                  minimum: 1
                  maximum: 50000
                  description: Bearing diameter (mm). Required when `application`
                    is turntable.
                impeller_diameter_mm:
                  type: number
                  minimum: 10
                  maximum: 20000
                  description: Impeller diameter (mm). Required when `application`
                    is agitator.
                friction:
                  type: number
                  minimum: 0.001
                  maximum: 2
                  description: Friction coefficient. Required when `application` is
                    conveyor or travel or turntable. Allowed when it is bulk_conveyor.
                rolling_friction_mm:
                  type: number
                  minimum: 0
                  maximum: 100
                  description: Lever arm of rolling friction (mm). Required when `application`
                    is travel.
                flange_friction:
                  type: number
                  minimum: 0
                  maximum: 0.2
                  description: Flange friction. Required when `application` is travel.
                resistance_factor:
                  type: number
                  minimum: 0.5
                  maximum: 20
                  description: Material's resistance. Required when `application`
                    is screw.
                power_number:
                  type: number
                  minimum: 0.01
                  maximum: 100
                  description: Power number. Required when `application` is agitator.
                density_kg_m3:
                  type: number
                  minimum: 100
                  maximum: 20000
                  description: Density (kg/m³). Required when `application` is agitator.
                incline_deg:
                  type: number
                  minimum: -90
                  maximum: 90
                  description: Incline (°). Negative when it runs downhill. A slope
                    can also be typed in per cent or ‰. Allowed when `application`
                    is conveyor or travel. If it is left out, 0 is assumed.
                wind_area_m2:
                  type: number
                  minimum: 0
                  maximum: 10000
                  description: Area in the wind (m²). Outdoors, with the load's. Give
                    0 if it is sheltered. Allowed when `application` is travel.
                drives:
                  type: integer
                  minimum: 1
                  maximum: 64
                  description: Number of drives. Allowed when `application` is travel.
                  default: 1
                machine_efficiency:
                  type: number
                  minimum: 0.05
                  maximum: 1
                  description: Machine's efficiency. If empty, 0.95; for a screw or
                    an agitator, 1. Allowed when `application` is conveyor or hoist
                    or pull or bulk_conveyor or screw or elevator or travel or turntable
                    or agitator.
                article:
                  type: string
                  maxLength: 200
                  description: Gearmotor's article number. Required when `application`
                    is shaft or conveyor or hoist or pull or bulk_conveyor or screw
                    or elevator or travel or turntable or agitator.
                section:
                  type: string
                  description: Section.
                driver_diameter_mm:
                  type: number
                  minimum: 10
                  maximum: 50000
                  description: Driving pulley (mm).
                driven_diameter_mm:
                  type: number
                  minimum: 10
                  maximum: 50000
                  description: Driven pulley (mm).
                datum_length_mm:
                  type: number
                  minimum: 10
                  maximum: 50000
                  description: Datum length (mm).
                belts:
                  type: integer
                  minimum: 1
                  maximum: 100
                  description: Belts.
                chain:
                  type: string
                  description: Roller chain.
                driver_teeth:
                  type: integer
                  minimum: 9
                  maximum: 250
                  description: Driving teeth.
                driven_teeth:
                  type: integer
                  minimum: 9
                  maximum: 250
                  description: Driven teeth.
                centre_distance_mm:
                  type: number
                  minimum: 10
                  maximum: 50000
                  description: Centre distance (mm).
                centre_distance_pitches:
                  type: number
                  minimum: 1
                  maximum: 500
                  description: Centre distance in pitches. Instead of millimetres.
                links:
                  type: integer
                  minimum: 10
                  maximum: 2000
                  description: Number of links. Instead of the centre distance.
                machine:
                  type: string
                  description: Driven machine.
                load_class:
                  type: string
                  enum:
                  - I
                  - II
                  - III
                  - IV
                  - V
                  - VI
                  description: Load class.
                hours_per_day:
                  type: number
                  minimum: 0.01
                  maximum: 24
                  description: Hours a day (h). If it is left out, 8 is assumed.
                starts_per_hour:
                  type: number
                  minimum: 0
                  maximum: 10000
                  description: Starts an hour (1/h). Only a gearmotor's factors depend
                    on it. If it is left out, 10 is assumed.
                mounting:
                  type: string
                  enum:
                  - foot
                  - flange
                  description: Mounting. Allowed when `application` is shaft or conveyor
                    or hoist or pull or bulk_conveyor or screw or elevator or travel
                    or turntable or agitator.
                  default: foot
                driver_shaft_mm:
                  type: number
                  minimum: 4
                  maximum: 1000
                  description: Driving shaft (mm). The motor's or the gearmotor's,
                    in place of the catalogue's.
                driven_shaft_mm:
                  type: number
                  minimum: 4
                  maximum: 1000
                  description: Driven shaft (mm).
                min_diameter_mm:
                  type: number
                  minimum: 10
                  maximum: 50000
                  description: Least diameter (mm).
                torque_limiter:
                  type: boolean
                  description: A torque limiter protects the chain. Allowed when `application`
                    is shaft or conveyor or hoist or pull or bulk_conveyor or screw
                    or elevator or travel or turntable or agitator.
                  default: false
                belt_direction_deg:
                  type: number
                  minimum: -360
                  maximum: 360
                  description: 'Direction of the belt (°). Towards the driven shaft:
                    0° is to the right, 90° is up. Allowed when `application` is motor.'
                chain_direction_deg:
                  type: number
                  minimum: -360
                  maximum: 360
                  description: 'Direction of the chain (°). Towards the driven shaft:
                    0° is to the right, 90° is up. Allowed when `application` is motor.'
                bearing_span_mm:
                  type: number
                  minimum: 50
                  maximum: 5000
                  description: Distance between the bearings (mm). Allowed when `application`
                    is motor.
                  default: 300
                overhang_mm:
                  type: number
                  minimum: 10
                  maximum: 1000
                  description: Overhang (mm). From a bearing to the middle of its
                    wheel. If empty, 80 mm, or what a wide wheel needs. Allowed when
                    `application` is motor.
                driver:
                  type: string
                  enum:
                  - electric_motor
                  - multi_cylinder_engine
                  - single_cylinder_engine
                  description: Driver.
                  default: electric_motor
                lubrication:
                  type: string
                  enum:
                  - adequate
                  - inadequate_clean
                  - inadequate_dirty
                  - none
                  description: Lubrication.
                belt_duty:
                  type: string
                  enum:
                  - light
                  - medium
                  - heavy
                  - very_heavy
                  description: Belt duty.
                starting_torque:
                  type: string
                  enum:
                  - normal
                  - high
                  description: Motor's starting torque.
                service_factor:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: Least service factor. If the customer asks for one.
                    Allowed when `application` is shaft or conveyor or hoist or pull
                    or bulk_conveyor or screw or elevator or travel or turntable or
                    agitator.
                ambient_c:
                  type: number
                  minimum: -80
                  maximum: 200
                  description: Ambient temperature (°C). Allowed when `application`
                    is shaft or conveyor or hoist or pull or bulk_conveyor or screw
                    or elevator or travel or turntable or agitator. If it is left
                    out, 20 is assumed.
                duty_cycle_percent:
                  type: number
                  minimum: 0.1
                  maximum: 100
                  description: Duty cycle (%). Allowed when `application` is shaft
                    or conveyor or hoist or pull or bulk_conveyor or screw or elevator
                    or travel or turntable or agitator.
                  default: 100
                cycle_minutes:
                  type: number
                  minimum: 0.01
                  maximum: 1440
                  description: Length of a cycle (min). Pauses count only in a cycle
                    of at most 15 minutes. Allowed when `application` is shaft or
                    conveyor or hoist or pull or bulk_conveyor or screw or elevator
                    or travel or turntable or agitator.
                starting_torque_nm:
                  type: number
                  minimum: 0.001
                  maximum: 10000000
                  description: Starting torque (Nm). Allowed when `application` is
                    shaft or conveyor or hoist or pull or bulk_conveyor or screw or
                    elevator or travel or turntable or agitator.
                reversing:
                  type: boolean
                  description: Reverses under load. Allowed when `application` is
                    shaft or conveyor or hoist or pull or bulk_conveyor or screw or
                    elevator or travel or turntable or agitator.
                load_inertia_kgm2:
                  type: number
                  minimum: 1.0e-06
                  maximum: 1000000000
                  description: Load's inertia (kg·m²). At the driven shaft. It adds
                    to a moving mass; for a turntable, give the whole. Allowed when
                    `application` is shaft or conveyor or hoist or pull or bulk_conveyor
                    or screw or elevator or travel or turntable or agitator.
                supply:
                  type: string
                  enum:
                  - mains
                  - inverter
                  description: Supply. Allowed when `application` is shaft or conveyor
                    or hoist or pull or bulk_conveyor or screw or elevator or travel
                    or turntable or agitator.
                  default: mains
                ramp_s:
                  type: number
                  minimum: 0.01
                  maximum: 3600
                  description: Ramp time (s). Allowed when `application` is shaft
                    or conveyor or hoist or pull or bulk_conveyor or screw or elevator
                    or travel or turntable or agitator.
                min_output_speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Lowest speed (1/min). Allowed when `application` is
                    shaft or conveyor or hoist or pull or bulk_conveyor or screw or
                    elevator or travel or turntable or agitator.
                forced_cooling:
                  type: boolean
                  description: Forced cooling. Allowed when `application` is shaft
                    or conveyor or hoist or pull or bulk_conveyor or screw or elevator
                    or travel or turntable or agitator.
                  default: false
                brake:
                  type: boolean
                  description: Brake. Allowed when `application` is shaft or conveyor
                    or hoist or pull or bulk_conveyor or screw or elevator or travel
                    or turntable or agitator.
                brake_torque_nm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Brake torque at the motor (Nm). Not at the output.
                    Leave it empty to get the range that passes. Allowed when `application`
                    is shaft or conveyor or hoist or pull or bulk_conveyor or screw
                    or elevator or travel or turntable or agitator.
                backstop_torque_nm:
                  type: number
                  minimum: 0.01
                  maximum: 10000000
                  description: Backstop's torque at the output (Nm). Allowed when
                    `application` is shaft or conveyor or hoist or pull or bulk_conveyor
                    or screw or elevator or travel or turntable or agitator.
                adhesion:
                  type: number
                  minimum: 0.01
                  maximum: 2
                  description: Adhesion of the wheels. Allowed when `application`
                    is travel.
                driven_share_percent:
                  type: number
                  minimum: 1
                  maximum: 100
                  description: Weight on driven wheels (%). Allowed when `application`
                    is travel.
                motor_poles:
                  type: integer
                  minimum: 2
                  maximum: 8
                  description: Poles. Allowed when `application` is shaft or conveyor
                    or hoist or pull or bulk_conveyor or screw or elevator or travel
                    or turntable or agitator.
                days_per_year:
                  type: number
                  minimum: 1
                  maximum: 366
                  description: Days a year. Allowed when `application` is shaft or
                    conveyor or hoist or pull or bulk_conveyor or screw or elevator
                    or travel or turntable or agitator.
                  default: 250
                efficiency_class:
                  type: string
                  enum:
                  - IE2
                  - IE3
                  - IE4
                  description: Efficiency class. Allowed when `application` is shaft
                    or conveyor or hoist or pull or bulk_conveyor or screw or elevator
                    or travel or turntable or agitator.
                energy_price_per_kwh:
                  type: number
                  minimum: 0.0001
                  maximum: 100000
                  description: Price of a kWh. The costs come out in its currency.
                    Allowed when `application` is shaft or conveyor or hoist or pull
                    or bulk_conveyor or screw or elevator or travel or turntable or
                    agitator.
                voltage_v:
                  type: number
                  minimum: 100
                  maximum: 1000
                  description: Voltage (V). Allowed when `application` is shaft or
                    conveyor or hoist or pull or bulk_conveyor or screw or elevator
                    or travel or turntable or agitator.
                supply_frequency_hz:
                  type: integer
                  minimum: 50
                  maximum: 60
                  description: Mains frequency (Hz). Allowed when `application` is
                    shaft or conveyor or hoist or pull or bulk_conveyor or screw or
                    elevator or travel or turntable or agitator.
                protection_class:
                  type: string
                  enum:
                  - IP54
                  - IP55
                  - IP56
                  - IP65
                  - IP66
                  description: Protection class. Allowed when `application` is shaft
                    or conveyor or hoist or pull or bulk_conveyor or screw or elevator
                    or travel or turntable or agitator.
                outdoors:
                  type: boolean
                  description: Outdoors. Allowed when `application` is shaft or conveyor
                    or hoist or pull or bulk_conveyor or screw or elevator or travel
                    or turntable or agitator.
                  default: false
                dusty:
                  type: boolean
                  description: In dust. Allowed when `application` is shaft or conveyor
                    or hoist or pull or bulk_conveyor or screw or elevator or travel
                    or turntable or agitator.
                  default: false
                ex_zone:
                  type: string
                  enum:
                  - '1'
                  - '2'
                  - '21'
                  - '22'
                  description: Explosion zone.
                temperature_class:
                  type: string
                  enum:
                  - T1
                  - T2
                  - T3
                  - T4
                  - T5
                  - T6
                  description: Temperature class. Allowed when `application` is shaft
                    or conveyor or hoist or pull or bulk_conveyor or screw or elevator
                    or travel or turntable or agitator.
                radial_load_n:
                  type: number
                  minimum: 0
                  maximum: 10000000
                  description: Radial load (N). Allowed when `application` is shaft
                    or conveyor or hoist or pull or bulk_conveyor or screw or elevator
                    or travel or turntable or agitator.
                axial_load_n:
                  type: number
                  minimum: 0
                  maximum: 10000000
                  description: Axial load (N). Allowed when `application` is shaft
                    or conveyor or hoist or pull or bulk_conveyor or screw or elevator
                    or travel or turntable or agitator.
                shaft_element:
                  type: string
                  enum:
                  - sprocket
                  - v_belt_pulley
                  - gear
                  - drum
                  - flexible_coupling
                  - rigid_coupling
                  description: On the shaft. Allowed when `application` is shaft or
                    conveyor or hoist or pull or bulk_conveyor or screw or elevator
                    or travel or turntable or agitator.
                pitch_diameter_mm:
                  type: number
                  minimum: 5
                  maximum: 10000
                  description: Its pitch diameter (mm). Allowed when `application`
                    is shaft or conveyor or hoist or pull or bulk_conveyor or screw
                    or elevator or travel or turntable or agitator.
                sprocket_teeth:
                  type: integer
                  minimum: 5
                  maximum: 500
                  description: Sprocket's teeth. Allowed when `application` is shaft
                    or conveyor or hoist or pull or bulk_conveyor or screw or elevator
                    or travel or turntable or agitator.
                series:
                  type: string
                  description: Series. Allowed when `application` is shaft or conveyor
                    or hoist or pull or bulk_conveyor or screw or elevator or travel
                    or turntable or agitator.
                output_shaft:
                  type: string
                  enum:
                  - horizontal
                  - vertical
                  description: Output shaft. Allowed when `application` is shaft or
                    conveyor or hoist or pull or bulk_conveyor or screw or elevator
                    or travel or turntable or agitator.
                options:
                  type: array
                  items:
                    type: string
                  description: Options. Allowed when `application` is shaft or conveyor
                    or hoist or pull or bulk_conveyor or screw or elevator or travel
                    or turntable or agitator.
                f1:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: f1. Allowed when `application` is shaft or conveyor
                    or hoist or pull or bulk_conveyor or screw or elevator or travel
                    or turntable or agitator.
                f2:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: f2. Allowed when `application` is shaft or conveyor
                    or hoist or pull or bulk_conveyor or screw or elevator or travel
                    or turntable or agitator.
                f3:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: f3. Allowed when `application` is shaft or conveyor
                    or hoist or pull or bulk_conveyor or screw or elevator or travel
                    or turntable or agitator.
                f4:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: f4. Allowed when `application` is shaft or conveyor
                    or hoist or pull or bulk_conveyor or screw or elevator or travel
                    or turntable or agitator.
                f5:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: f5. Allowed when `application` is shaft or conveyor
                    or hoist or pull or bulk_conveyor or screw or elevator or travel
                    or turntable or agitator.
                fz:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: fz. Allowed when `application` is shaft or conveyor
                    or hoist or pull or bulk_conveyor or screw or elevator or travel
                    or turntable or agitator.
                length_factor:
                  type: number
                  minimum: 1
                  maximum: 20
                  description: Conveyor length factor. Allowed when `application`
                    is bulk_conveyor.
                c2:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: c2.
                shock_factor:
                  type: number
                  minimum: 1
                  maximum: 10
                  description: Shock factor Y.
              additionalProperties: false
            examples:
              Example:
                value:
                  torque_nm: 3000
                  output_speed_rpm: 5
                  load_class: I
                  article: E-32.41.125-25-B3
                  chain: 20B-3
                  driver_teeth: 24
                  driven_teeth: 120
                  links: 160
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/checks/flat_disc/:
    post:
      operationId: check_flat_disc
      description: The rolling point, and the loss from geometric slip.
      summary: Flat-disc variator
      tags:
      - checks
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                disc_radius_mm:
                  type: number
                  minimum: 10
                  maximum: 50000
                  description: Running radius on the disc (mm).
                roller_radius_mm:
                  type: number
                  minimum: 1
                  maximum: 5000
                  description: Roller's radius (mm).
                roller_width_mm:
                  type: number
                  minimum: 0.5
                  maximum: 1000
                  description: Roller's width (mm).
                normal_force_n:
                  type: number
                  minimum: 1
                  maximum: 10000000
                  description: Pressing force (N).
                friction:
                  type: number
                  minimum: 0.01
                  maximum: 2
                  description: Friction μ.
                torque_nm:
                  type: number
                  minimum: 0
                  maximum: 1000000
                  description: Torque on the disc (Nm).
                speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Driving speed (1/min).
                roller_material:
                  type: string
                  description: Roller's material.
              additionalProperties: false
              required:
              - disc_radius_mm
              - roller_radius_mm
              - roller_width_mm
              - normal_force_n
              - friction
              - torque_nm
              - speed_rpm
            examples:
              Example:
                value:
                  disc_radius_mm: 120
                  roller_radius_mm: 30
                  roller_width_mm: 30
                  normal_force_n: 2000
                  friction: 0.3
                  torque_nm: 60
                  speed_rpm: 1440
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CheckedSolution'
          description: The result.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/checks/flat_disc/pdf/:
    post:
      operationId: print_flat_disc
      summary: 'Flat-disc variator: PDF'
      tags:
      - checks
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                disc_radius_mm:
                  type: number
                  minimum: 10
                  maximum: 50000
                  description: Running radius on the disc (mm).
                roller_radius_mm:
                  type: number
                  minimum: 1
                  maximum: 5000
                  description: Roller's radius (mm).
                roller_width_mm:
                  type: number
                  minimum: 0.5
                  maximum: 1000
                  description: Roller's width (mm).
                normal_force_n:
                  type: number
                  minimum: 1
                  maximum: 10000000
                  description: Pressing force (N).
                friction:
                  type: number
                  minimum: 0.01
                  maximum: 2
                  description: Friction μ.
                torque_nm:
                  type: number
                  minimum: 0
                  maximum: 1000000
                  description: Torque on the disc (Nm).
                speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Driving speed (1/min).
                roller_material:
                  type: string
                  description: Roller's material.
              additionalProperties: false
              required:
              - disc_radius_mm
              - roller_radius_mm
              - roller_width_mm
              - normal_force_n
              - friction
              - torque_nm
              - speed_rpm
            examples:
              Example:
                value:
                  disc_radius_mm: 120
                  roller_radius_mm: 30
                  roller_width_mm: 30
                  normal_force_n: 2000
                  friction: 0.3
                  torque_nm: 60
                  speed_rpm: 1440
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/checks/flexspline/:
    post:
      operationId: check_flexspline
      description: The stresses in a harmonic gear's flexible wheel, and its best
        wall.
      summary: Flexspline
      tags:
      - checks
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                radius_mm:
                  type: number
                  minimum: 3
                  maximum: 2000
                  description: Mean radius (mm).
                wall_mm:
                  type: number
                  minimum: 0.01
                  maximum: 200
                  description: Wall thickness (mm). Otherwise the best.
                deflection_mm:
                  type: number
                  minimum: 0.01
                  maximum: 100
                  description: Radial deflection (mm).
                torque_nm:
                  type: number
                  minimum: 0.001
                  maximum: 10000000
                  description: Torque (Nm).
                load_share:
                  type: number
                  minimum: 0.15
                  maximum: 0.4
                  description: Load share k.
                permitted_stress_mpa:
                  type: number
                  minimum: 1
                  maximum: 2000
                  description: Permitted stress (MPa). In fatigue, with the teeth's
                    notch allowed for.
                elastic_modulus_gpa:
                  type: number
                  minimum: 1
                  maximum: 700
                  description: Elastic modulus (GPa).
                  default: 210
                poisson_ratio:
                  type: number
                  minimum: 0
                  maximum: 0.5
                  description: Poisson's ratio.
                  default: 0.3
              additionalProperties: false
              required:
              - radius_mm
              - deflection_mm
              - torque_nm
              - load_share
            examples:
              Example:
                value:
                  radius_mm: 100
                  deflection_mm: 2
                  torque_nm: 5520
                  load_share: 0.2
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CheckedSolution'
          description: The result.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/checks/flexspline/pdf/:
    post:
      operationId: print_flexspline
      summary: 'Flexspline: PDF'
      tags:
      - checks
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                radius_mm:
                  type: number
                  minimum: 3
                  maximum: 2000
                  description: Mean radius (mm).
                wall_mm:
                  type: number
                  minimum: 0.01
                  maximum: 200
                  description: Wall thickness (mm). Otherwise the best.
                deflection_mm:
                  type: number
                  minimum: 0.01
                  maximum: 100
                  description: Radial deflection (mm).
                torque_nm:
                  type: number
                  minimum: 0.001
                  maximum: 10000000
                  description: Torque (Nm).
                load_share:
                  type: number
                  minimum: 0.15
                  maximum: 0.4
                  description: Load share k.
                permitted_stress_mpa:
                  type: number
                  minimum: 1
                  maximum: 2000
                  description: Permitted stress (MPa). In fatigue, with the teeth's
                    notch allowed for.
                elastic_modulus_gpa:
                  type: number
                  minimum: 1
                  maximum: 700
                  description: Elastic modulus (GPa).
                  default: 210
                poisson_ratio:
                  type: number
                  minimum: 0
                  maximum: 0.5
                  description: Poisson's ratio.
                  default: 0.3
              additionalProperties: false
              required:
              - radius_mm
              - deflection_mm
              - torque_nm
              - load_share
            examples:
              Example:
                value:
                  radius_mm: 100
                  deflection_mm: 2
                  torque_nm: 5520
                  load_share: 0.2
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/checks/gear_pair/:
    post:
      operationId: check_gear_pair
      description: Geometry, contact and root stress, film, wear and scuffing of a
        spur or helical pair.
      summary: Gear pair
      tags:
      - checks
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                mesh:
                  type: string
                  enum:
                  - external
                  - internal
                  description: Mesh.
                  default: external
                module_mm:
                  type: number
                  minimum: 0.1
                  maximum: 100
                  description: Normal module (mm).
                helix_angle_deg:
                  type: number
                  minimum: 0
                  maximum: 45
                  description: Helix angle (°).
                  default: 0
                pinion_teeth:
                  type: integer
                  minimum: 5
                  maximum: 1000
                  description: Driving teeth.
                wheel_teeth:
                  type: integer
                  minimum: 5
                  maximum: 2000
                  description: Driven teeth.
                face_width_mm:
                  type: number
                  minimum: 1
                  maximum: 2000
                  description: Width of the teeth (mm).
                roughness_um:
                  type: number
                  minimum: 0.01
                  maximum: 25
                  description: Mean roughness Ra (µm).
                torque_nm:
                  type: number
                  minimum: 0.001
                  maximum: 10000000
                  description: Driving torque (Nm).
                speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Driving speed (1/min).
                centre_distance_mm:
                  type: number
                  minimum: 0.1
                  maximum: 100000
                  description: Centre distance (mm). It sets the wheel's shift.
                pinion_shift:
                  type: number
                  minimum: -1
                  maximum: 1.5
                  description: Pinion's profile shift.
                  default: 0
                pinion_material:
                  type: string
                  description: Pinion's material.
                wheel_material:
                  type: string
                  description: Wheel's material.
                application_factor:
                  type: number
                  minimum: 1
                  maximum: 5
                  description: KA.
                  default: 1.2
                fzg_stage:
                  type: integer
                  minimum: 1
                  maximum: 14
                  description: Oil's FZG load stage.
                viscosity_40_mm2_s:
                  type: number
                  minimum: 3
                  maximum: 5000
                  description: Viscosity at 40 °C (mm²/s).
                  default: 220
                viscosity_100_mm2_s:
                  type: number
                  minimum: 2
                  maximum: 500
                  description: Viscosity at 100 °C (mm²/s).
                  default: 19
                oil_temperature_c:
                  type: number
                  minimum: -20
                  maximum: 150
                  description: Oil temperature (°C).
                  default: 60
                wanted_lambda:
                  type: number
                  minimum: 0.1
                  maximum: 10
                  description: Wanted λ.
                  default: 2
                oil_supply:
                  type: string
                  enum:
                  - splash
                  - pumped
                  description: Oil supply.
                  default: splash
                wear_coefficient_um:
                  type: number
                  minimum: 1.0e-09
                  maximum: 1
                  description: Wear a turn, C (µm). From a chart or a test, at the
                    sheet's film.
                permitted_wear_mm:
                  type: number
                  minimum: 0.001
                  maximum: 50
                  description: Permitted wear (mm).
                wanted_life_h:
                  type: number
                  minimum: 1
                  maximum: 1000000
                  description: Wanted life (h).
                  default: 20000
                permitted_contact_stress_mpa:
                  type: number
                  minimum: 1
                  maximum: 3000
                  description: Permitted contact stress (MPa).
                permitted_root_stress_mpa:
                  type: number
                  minimum: 1
                  maximum: 2000
                  description: Permitted root stress (MPa).
                load_factor:
                  type: number
                  minimum: 1
                  maximum: 10
                  description: K = KV·KHβ·KHα.
                  default: 1
                root_safety:
                  type: number
                  minimum: 1
                  maximum: 10
                  description: Safety at the root.
                  default: 1.67
                reversing:
                  type: boolean
                  description: Teeth bent both ways.
                  default: false
                pinion_tip_diameter_mm:
                  type: number
                  minimum: 0.1
                  maximum: 300000
                  description: Pinion's tip diameter (mm).
                wheel_tip_diameter_mm:
                  type: number
                  minimum: 0.1
                  maximum: 300000
                  description: Wheel's tip diameter (mm).
                scuffing_temperature_c:
                  type: number
                  minimum: 50
                  maximum: 1000
                  description: Scuffing temperature (°C).
                welding_factor:
                  type: number
                  minimum: 0.3
                  maximum: 2
                  description: Welding factor XW.
                  default: 1
                tip_relief_factor:
                  type: number
                  minimum: 1
                  maximum: 2
                  description: Tip relief factor XCa.
                  default: 1
                dynamic_viscosity_pa_s:
                  type: number
                  minimum: 0.0001
                  maximum: 100
                  description: Dynamic viscosity (Pa·s).
                density_kg_m3:
                  type: number
                  minimum: 600
                  maximum: 2000
                  description: Oil's density (kg/m³).
                  default: 880
                pressure_coefficient_mm2_n:
                  type: number
                  minimum: 0.001
                  maximum: 0.1
                  description: Pressure-viscosity coefficient (mm²/N).
                  default: 0.02
                elastic_modulus_gpa:
                  type: number
                  minimum: 1
                  maximum: 700
                  description: Elastic modulus (GPa).
                  default: 210
                poisson_ratio:
                  type: number
                  minimum: 0
                  maximum: 0.5
                  description: Poisson's ratio.
                  default: 0.3
              additionalProperties: false
              required:
              - module_mm
              - pinion_teeth
              - wheel_teeth
              - face_width_mm
              - torque_nm
              - speed_rpm
            examples:
              Example:
                value:
                  module_mm: 4
                  pinion_teeth: 24
                  wheel_teeth: 72
                  face_width_mm: 40
                  torque_nm: 300
                  speed_rpm: 1450
                  roughness_um: 0.3
                  pinion_shift: 0.25
                  pinion_material: case_hardened
                  fzg_stage: 12
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CheckedSolution'
          description: The result.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/checks/gear_pair/pdf/:
    post:
      operationId: print_gear_pair
      summary: 'Gear pair: PDF'
      tags:
      - checks
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                mesh:
                  type: string
                  enum:
                  - external
                  - internal
                  description: Mesh.
                  default: external
                module_mm:
                  type: number
                  minimum: 0.1
                  maximum: 100
                  description: Normal module (mm).
                helix_angle_deg:
                  type: number
                  minimum: 0
                  maximum: 45
                  description: Helix angle (°).
                  default: 0
                pinion_teeth:
                  type: integer
                  minimum: 5
                  maximum: 1000
                  description: Driving teeth.
                wheel_teeth:
                  type: integer
                  minimum: 5
                  maximum: 2000
                  description: Driven teeth.
                face_width_mm:
                  type: number
                  minimum: 1
                  maximum: 2000
                  description: Width of the teeth (mm).
                roughness_um:
                  type: number
                  minimum: 0.01
                  maximum: 25
                  description: Mean roughness Ra (µm).
                torque_nm:
                  type: number
                  minimum: 0.001
                  maximum: 10000000
                  description: Driving torque (Nm).
                speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Driving speed (1/min).
                centre_distance_mm:
                  type: number
                  minimum: 0.1
                  maximum: 100000
                  description: Centre distance (mm). It sets the wheel's shift.
                pinion_shift:
                  type: number
                  minimum: -1
                  maximum: 1.5
                  description: Pinion's profile shift.
                  default: 0
                pinion_material:
                  type: string
                  description: Pinion's material.
                wheel_material:
                  type: string
                  description: Wheel's material.
                application_factor:
                  type: number
                  minimum: 1
                  maximum: 5
                  description: KA.
                  default: 1.2
                fzg_stage:
                  type: integer
                  minimum: 1
                  maximum: 14
                  description: Oil's FZG load stage.
                viscosity_40_mm2_s:
                  type: number
                  minimum: 3
                  maximum: 5000
                  description: Viscosity at 40 °C (mm²/s).
                  default: 220
                viscosity_100_mm2_s:
                  type: number
                  minimum: 2
                  maximum: 500
                  description: Viscosity at 100 °C (mm²/s).
                  default: 19
                oil_temperature_c:
                  type: number
                  minimum: -20
                  maximum: 150
                  description: Oil temperature (°C).
                  default: 60
                wanted_lambda:
                  type: number
                  minimum: 0.1
                  maximum: 10
                  description: Wanted λ.
                  default: 2
                oil_supply:
                  type: string
                  enum:
                  - splash
                  - pumped
                  description: Oil supply.
                  default: splash
                wear_coefficient_um:
                  type: number
                  minimum: 1.0e-09
                  maximum: 1
                  description: Wear a turn, C (µm). From a chart or a test, at the
                    sheet's film.
                permitted_wear_mm:
                  type: number
                  minimum: 0.001
                  maximum: 50
                  description: Permitted wear (mm).
                wanted_life_h:
                  type: number
                  minimum: 1
                  maximum: 1000000
                  description: Wanted life (h).
                  default: 20000
                permitted_contact_stress_mpa:
                  type: number
                  minimum: 1
                  maximum: 3000
                  description: Permitted contact stress (MPa).
                permitted_root_stress_mpa:
                  type: number
                  minimum: 1
                  maximum: 2000
                  description: Permitted root stress (MPa).
                load_factor:
                  type: number
                  minimum: 1
                  maximum: 10
                  description: K = KV·KHβ·KHα.
                  default: 1
                root_safety:
                  type: number
                  minimum: 1
                  maximum: 10
                  description: Safety at the root.
                  default: 1.67
                reversing:
                  type: boolean
                  description: Teeth bent both ways.
                  default: false
                pinion_tip_diameter_mm:
                  type: number
                  minimum: 0.1
                  maximum: 300000
                  description: Pinion's tip diameter (mm).
                wheel_tip_diameter_mm:
                  type: number
                  minimum: 0.1
                  maximum: 300000
                  description: Wheel's tip diameter (mm).
                scuffing_temperature_c:
                  type: number
                  minimum: 50
                  maximum: 1000
                  description: Scuffing temperature (°C).
                welding_factor:
                  type: number
                  minimum: 0.3
                  maximum: 2
                  description: Welding factor XW.
                  default: 1
                tip_relief_factor:
                  type: number
                  minimum: 1
                  maximum: 2
                  description: Tip relief factor XCa.
                  default: 1
                dynamic_viscosity_pa_s:
                  type: number
                  minimum: 0.0001
                  maximum: 100
                  description: Dynamic viscosity (Pa·s).
                density_kg_m3:
                  type: number
                  minimum: 600
                  maximum: 2000
                  description: Oil's density (kg/m³).
                  default: 880
                pressure_coefficient_mm2_n:
                  type: number
                  minimum: 0.001
                  maximum: 0.1
                  description: Pressure-viscosity coefficient (mm²/N).
                  default: 0.02
                elastic_modulus_gpa:
                  type: number
                  minimum: 1
                  maximum: 700
                  description: Elastic modulus (GPa).
                  default: 210
                poisson_ratio:
                  type: number
                  minimum: 0
                  maximum: 0.5
                  description: Poisson's ratio.
                  default: 0.3
              additionalProperties: false
              required:
              - module_mm
              - pinion_teeth
              - wheel_teeth
              - face_width_mm
              - torque_nm
              - speed_rpm
            examples:
              Example:
                value:
                  module_mm: 4
                  pinion_teeth: 24
                  wheel_teeth: 72
                  face_width_mm: 40
                  torque_nm: 300
                  speed_rpm: 1450
                  roughness_um: 0.3
                  pinion_shift: 0.25
                  pinion_material: case_hardened
                  fzg_stage: 12
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/checks/gearmotor/:
    post:
      operationId: check_gearmotor
      description: Whether a unit that the customer already has will stand a duty.
      summary: Check a gearmotor
      parameters:
      - in: query
        name: currency
        schema:
          type: string
          enum:
          - EUR
          - HUF
        description: For staff. A customer has its own.
      - in: query
        name: rank
        schema:
          type: string
          enum:
          - price
        description: The cheapest listed solution first.
      tags:
      - checks
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                article:
                  type: string
                  maxLength: 200
                  description: Article number or designation. Or the nameplate's data
                    below.
                size:
                  type: string
                  maxLength: 200
                  description: Size.
                rated_speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Rated speed (1/min).
                motor_power_kw:
                  type: number
                  minimum: 0.0001
                  maximum: 100000
                  description: Motor power (kW).
                ratio:
                  type: number
                  minimum: 0.01
                  maximum: 1000000
                  description: Ratio.
                motor_type:
                  type: string
                  maxLength: 200
                  description: Motor type.
                application:
                  type: string
                  enum:
                  - shaft
                  - conveyor
                  - hoist
                  - pull
                  - bulk_conveyor
                  - screw
                  - elevator
                  - travel
                  - turntable
                  - agitator
                  description: Load given by.
                  default: shaft
                power_kw:
                  type: number
                  minimum: 0.0001
                  maximum: 100000
                  description: Power (kW). Allowed when `application` is shaft.
                torque_nm:
                  type: number
                  minimum: 0.001
                  maximum: 10000000
                  description: Torque (Nm). Allowed when `application` is shaft.
                output_speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Output speed (1/min). The unit's own, unless given.
                    Allowed when `application` is shaft or screw or turntable or agitator.
                pull_n:
                  type: number
                  minimum: 0.1
                  maximum: 10000000
                  description: Pull (N). Required when `application` is pull.
                throughput_t_h:
                  type: number
                  minimum: 0.001
                  maximum: 50000
                  description: Throughput (t/h). Required when `application` is bulk_conveyor
                    or screw or elevator.
                mass_kg:
                  type: number
                  minimum: 0.1
                  maximum: 1000000
                  description: Moving mass (kg). Required when `application` is conveyor
                    or hoist or travel or turntable. Allowed when it is pull or elevator.
                speed_m_s:
                  type: number
                  minimum: 0.001
                  maximum: 50
                  description: Speed (m/s). Required when `application` is conveyor
                    or hoist or pull or bulk_conveyor or elevator or travel.
                drum_diameter_mm:
                  type: number
                  minimum: 10
                  maximum: 10000
                  description: Drum or wheel diameter (mm). Required when `application`
                    is conveyor or hoist or pull or bulk_conveyor or elevator or travel.
                falls:
                  type: integer
                  minimum: 1
                  maximum: 24
                  description: Falls of rope. Allowed when `application` is hoist.
                    If it is left out, 1 is assumed.
                rope_ends:
                  type: integer
                  minimum: 1
                  maximum: 2
                  description: Ropes on the drum. 2 where the drum winds both ends
                    of the rope. Allowed when `application` is hoist.
                counterweight_kg:
                  type: number
                  minimum: 0
                  maximum: 1000000
                  description: Counterweight (kg). Allowed when `application` is hoist.
                empty_mass_kg:
                  type: number
                  minimum: 0
                  maximum: 1000000
                  description: Mass when empty (kg). Allowed when `application` is
                    hoist.
                length_m:
                  type: number
                  minimum: 0.1
                  maximum: 20000
                  description: Conveying length (m). Required when `application` is
                    bulk_conveyor or screw.
                lift_m:
                  type: number
                  minimum: -2000
                  maximum: 2000
                  description: Lift (m). Allowed when `application` is bulk_conveyor
                    or screw or elevator. If it is left out, 0 is assumed.
                belt_width_mm:
                  type: number
                  minimum: 100
                  maximum: 4000
                  description: Belt width (mm). It gives the usual masses of the belt
                    and the rollers, unless you know them. Allowed when `application`
                    is bulk_conveyor.
                belt_mass_kg_m:
                  type: number
                  minimum: 0.01
                  maximum: 500
                  description: Belt's mass (kg/m). Allowed when `application` is bulk_conveyor.
                roller_mass_kg_m:
                  type: number
                  minimum: 0
                  maximum: 1000
                  description: Rollers' turning mass (kg/m). Allowed when `application`
                    is bulk_conveyor.
                special_resistance_n:
                  type: number
                  minimum: 0
                  maximum: 10000000
                  description: Drag of skirts and cleaners (N). With ploughs and trippers.
                    Give 0 if there are none. Allowed when `application` is bulk_conveyor.
                screw_diameter_mm:
                  type: number
                  minimum: 10
                  maximum: 5000
                  description: Screw diameter (mm). Required when `application` is
                    screw.
                bulk_density_kg_m3:
                  type: number
                  minimum: 10
                  maximum: 20000
                  description: Bulk density (kg/m³). Allowed when `application` is
                    screw.
                journal_diameter_mm:
                  type: number
                  minimum: 1
                  maximum: 2000
                  description: Axle diameter (mm). Required when `application` is
                    travel.
                table_diameter_mm:
                  type: number
                  minimum: 10
                  maximum: 50000
                  description: Table diameter (mm). Allowed when `application` is
                    turntable.
                bearing_diameter_mm:
                  type: number
                  minimum: 1
                  maximum: 50000
                  description: Bearing diameter (mm). Required when `application`
                    is turntable.
                impeller_diameter_mm:
                  type: number
                  minimum: 10
                  maximum: 20000
                  description: Impeller diameter (mm). Required when `application`
                    is agitator.
                friction:
                  type: number
                  minimum: 0.001
                  maximum: 2
                  description: Friction coefficient. Required when `application` is
                    conveyor or travel or turntable. Allowed when it is bulk_conveyor.
                rolling_friction_mm:
                  type: number
                  minimum: 0
                  maximum: 100
                  description: Lever arm of rolling friction (mm). Required when `application`
                    is travel.
                flange_friction:
                  type: number
                  minimum: 0
                  maximum: 0.2
                  description: Flange friction. Required when `application` is travel.
                resistance_factor:
                  type: number
                  minimum: 0.5
                  maximum: 20
                  description: Material's resistance. Required when `application`
                    is screw.
                power_number:
                  type: number
                  minimum: 0.01
                  maximum: 100
                  description: Power number. Required when `application` is agitator.
                density_kg_m3:
                  type: number
                  minimum: 100
                  maximum: 20000
                  description: Density (kg/m³). Required when `application` is agitator.
                incline_deg:
                  type: number
                  minimum: -90
                  maximum: 90
                  description: Incline (°). Negative when it runs downhill. A slope
                    can also be typed in per cent or ‰. Allowed when `application`
                    is conveyor or travel. If it is left out, 0 is assumed.
                wind_area_m2:
                  type: number
                  minimum: 0
                  maximum: 10000
                  description: Area in the wind (m²). Outdoors, with the load's. Give
                    0 if it is sheltered. Allowed when `application` is travel.
                drives:
                  type: integer
                  minimum: 1
                  maximum: 64
                  description: Number of drives. Allowed when `application` is travel.
                  default: 1
                machine_efficiency:
                  type: number
                  minimum: 0.05
                  maximum: 1
                  description: Machine's efficiency. If empty, 0.95; for a screw or
                    an agitator, 1. Allowed when `application` is conveyor or hoist
                    or pull or bulk_conveyor or screw or elevator or travel or turntable
                    or agitator.
                machine:
                  type: string
                  description: Driven machine.
                load_class:
                  type: string
                  enum:
                  - I
                  - II
                  - III
                  - IV
                  - V
                  - VI
                  description: Load class.
                hours_per_day:
                  type: number
                  minimum: 0.01
                  maximum: 24
                  description: Hours a day (h). If it is left out, 8 is assumed.
                starts_per_hour:
                  type: number
                  minimum: 0
                  maximum: 10000
                  description: Starts an hour (1/h). If it is left out, 10 is assumed.
                mounting:
                  type: string
                  enum:
                  - foot
                  - flange
                  description: Mounting.
                  default: foot
                driver:
                  type: string
                  enum:
                  - electric_motor
                  - multi_cylinder_engine
                  - single_cylinder_engine
                  description: Driver.
                  default: electric_motor
                service_factor:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: Least service factor. If the customer asks for one.
                ambient_c:
                  type: number
                  minimum: -80
                  maximum: 200
                  description: Ambient temperature (°C). If it is left out, 20 is
                    assumed.
                duty_cycle_percent:
                  type: number
                  minimum: 0.1
                  maximum: 100
                  description: Duty cycle (%).
                  default: 100
                cycle_minutes:
                  type: number
                  minimum: 0.01
                  maximum: 1440
                  description: Length of a cycle (min). Pauses count only in a cycle
                    of at most 15 minutes.
                starting_torque_nm:
                  type: number
                  minimum: 0.001
                  maximum: 10000000
                  description: Starting torque (Nm).
                reversing:
                  type: boolean
                  description: Reverses under load.
                load_inertia_kgm2:
                  type: number
                  minimum: 1.0e-06
                  maximum: 1000000000
                  description: Load's inertia (kg·m²). At the driven shaft. It adds
                    to a moving mass; for a turntable, give the whole.
                supply:
                  type: string
                  enum:
                  - mains
                  - inverter
                  description: Supply.
                  default: mains
                ramp_s:
                  type: number
                  minimum: 0.01
                  maximum: 3600
                  description: Ramp time (s).
                min_output_speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Lowest speed (1/min).
                forced_cooling:
                  type: boolean
                  description: Forced cooling.
                  default: false
                brake:
                  type: boolean
                  description: Brake.
                brake_torque_nm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Brake torque at the motor (Nm). Not at the output.
                    Leave it empty to get the range that passes.
                backstop_torque_nm:
                  type: number
                  minimum: 0.01
                  maximum: 10000000
                  description: Backstop's torque at the output (Nm).
                adhesion:
                  type: number
                  minimum: 0.01
                  maximum: 2
                  description: Adhesion of the wheels. Allowed when `application`
                    is travel.
                driven_share_percent:
                  type: number
                  minimum: 1
                  maximum: 100
                  description: Weight on driven wheels (%). Allowed when `application`
                    is travel.
                motor_poles:
                  type: integer
                  minimum: 2
                  maximum: 8
                  description: Poles.
                days_per_year:
                  type: number
                  minimum: 1
                  maximum: 366
                  description: Days a year.
                  default: 250
                efficiency_class:
                  type: string
                  enum:
                  - IE2
                  - IE3
                  - IE4
                  description: Efficiency class.
                energy_price_per_kwh:
                  type: number
                  minimum: 0.0001
                  maximum: 100000
                  description: Price of a kWh. The costs come out in its currency.
                voltage_v:
                  type: number
                  minimum: 100
                  maximum: 1000
                  description: Voltage (V).
                supply_frequency_hz:
                  type: integer
                  minimum: 50
                  maximum: 60
                  description: Mains frequency (Hz).
                protection_class:
                  type: string
                  enum:
                  - IP54
                  - IP55
                  - IP56
                  - IP65
                  - IP66
                  description: Protection class.
                outdoors:
                  type: boolean
                  description: Outdoors.
                  default: false
                dusty:
                  type: boolean
                  description: In dust.
                  default: false
                ex_zone:
                  type: string
                  enum:
                  - '1'
                  - '2'
                  - '21'
                  - '22'
                  description: Explosion zone.
                temperature_class:
                  type: string
                  enum:
                  - T1
                  - T2
                  - T3
                  - T4
                  - T5
                  - T6
                  description: Temperature class.
                radial_load_n:
                  type: number
                  minimum: 0
                  maximum: 10000000
                  description: Radial load (N).
                axial_load_n:
                  type: number
                  minimum: 0
                  maximum: 10000000
                  description: Axial load (N).
                shaft_element:
                  type: string
                  enum:
                  - sprocket
                  - v_belt_pulley
                  - gear
                  - drum
                  - flexible_coupling
                  - rigid_coupling
                  description: On the shaft.
                pitch_diameter_mm:
                  type: number
                  minimum: 5
                  maximum: 10000
                  description: Its pitch diameter (mm).
                sprocket_teeth:
                  type: integer
                  minimum: 5
                  maximum: 500
                  description: Sprocket's teeth.
                series:
                  type: string
                  description: Series.
                output_shaft:
                  type: string
                  enum:
                  - horizontal
                  - vertical
                  description: Output shaft.
                options:
                  type: array
                  items:
                    type: string
                  description: Options.
                speed_tolerance_percent:
                  type: number
                  minimum: 0
                  maximum: 100
                  description: Speed tolerance (%). If it is left out, 13 is assumed.
                f1:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: f1.
                f2:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: f2.
                f3:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: f3.
                f4:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: f4.
                f5:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: f5.
                fz:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: fz.
                length_factor:
                  type: number
                  minimum: 1
                  maximum: 20
                  description: Conveyor length factor. Allowed when `application`
                    is bulk_conveyor.
              additionalProperties: false
            examples:
              Example:
                value:
                  output_speed_rpm: 100
                  power_kw: 10
                  machine: belt_conveyor_bulk
                  hours_per_day: 16
                  starts_per_hour: 2
                  mounting: flange
                  size: '125'
                  rated_speed_rpm: 100
                  motor_power_kw: 15
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CheckedSolution'
          description: The result.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/checks/gearmotor/pdf/:
    post:
      operationId: print_gearmotor
      summary: 'Check a gearmotor: PDF'
      tags:
      - checks
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                article:
                  type: string
                  maxLength: 200
                  description: Article number or designation. Or the nameplate's data
                    below.
                size:
                  type: string
                  maxLength: 200
                  description: Size.
                rated_speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Rated speed (1/min).
                motor_power_kw:
                  type: number
                  minimum: 0.0001
                  maximum: 100000
                  description: Motor power (kW).
                ratio:
                  type: number
                  minimum: 0.01
                  maximum: 1000000
                  description: Ratio.
                motor_type:
                  type: string
                  maxLength: 200
                  description: Motor type.
                application:
                  type: string
                  enum:
                  - shaft
                  - conveyor
                  - hoist
                  - pull
                  - bulk_conveyor
                  - screw
                  - elevator
                  - travel
                  - turntable
                  - agitator
                  description: Load given by.
                  default: shaft
                power_kw:
                  type: number
                  minimum: 0.0001
                  maximum: 100000
                  description: Power (kW). Allowed when `application` is shaft.
                torque_nm:
                  type: number
                  minimum: 0.001
                  maximum: 10000000
                  description: Torque (Nm). Allowed when `application` is shaft.
                output_speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Output speed (1/min). The unit's own, unless given.
                    Allowed when `application` is shaft or screw or turntable or agitator.
                pull_n:
                  type: number
                  minimum: 0.1
                  maximum: 10000000
                  description: Pull (N). Required when `application` is pull.
                throughput_t_h:
                  type: number
                  minimum: 0.001
                  maximum: 50000
                  description: Throughput (t/h). Required when `application` is bulk_conveyor
                    or screw or elevator.
                mass_kg:
                  type: number
                  minimum: 0.1
                  maximum: 1000000
                  description: Moving mass (kg). Required when `application` is conveyor
                    or hoist or travel or turntable. Allowed when it is pull or elevator.
                speed_m_s:
                  type: number
                  minimum: 0.001
                  maximum: 50
                  description: Speed (m/s). Required when `application` is conveyor
                    or hoist or pull or bulk_conveyor or elevator or travel.
                drum_diameter_mm:
                  type: number
                  minimum: 10
                  maximum: 10000
                  description: Drum or wheel diameter (mm). Required when `application`
                    is conveyor or hoist or pull or bulk_conveyor or elevator or travel.
                falls:
                  type: integer
                  minimum: 1
                  maximum: 24
                  description: Falls of rope. Allowed when `application` is hoist.
                    If it is left out, 1 is assumed.
                rope_ends:
                  type: integer
                  minimum: 1
                  maximum: 2
                  description: Ropes on the drum. 2 where the drum winds both ends
                    of the rope. Allowed when `application` is hoist.
                counterweight_kg:
                  type: number
                  minimum: 0
                  maximum: 1000000
                  description: Counterweight (kg). Allowed when `application` is hoist.
                empty_mass_kg:
                  type: number
                  minimum: 0
                  maximum: 1000000
                  description: Mass when empty (kg). Allowed when `application` is
                    hoist.
                length_m:
                  type: number
                  minimum: 0.1
                  maximum: 20000
                  description: Conveying length (m). Required when `application` is
                    bulk_conveyor or screw.
                lift_m:
                  type: number
                  minimum: -2000
                  maximum: 2000
                  description: Lift (m). Allowed when `application` is bulk_conveyor
                    or screw or elevator. If it is left out, 0 is assumed.
                belt_width_mm:
                  type: number
                  minimum: 100
                  maximum: 4000
                  description: Belt width (mm). It gives the usual masses of the belt
                    and the rollers, unless you know them. Allowed when `application`
                    is bulk_conveyor.
                belt_mass_kg_m:
                  type: number
                  minimum: 0.01
                  maximum: 500
                  description: Belt's mass (kg/m). Allowed when `application` is bulk_conveyor.
                roller_mass_kg_m:
                  type: number
                  minimum: 0
                  maximum: 1000
                  description: Rollers' turning mass (kg/m). Allowed when `application`
                    is bulk_conveyor.
                special_resistance_n:
                  type: number
                  minimum: 0
                  maximum: 10000000
                  description: Drag of skirts and cleaners (N). With ploughs and trippers.
                    Give 0 if there are none. Allowed when `application` is bulk_conveyor.
                screw_diameter_mm:
                  type: number
                  minimum: 10
                  maximum: 5000
                  description: Screw diameter (mm). Required when `application` is
                    screw.
                bulk_density_kg_m3:
                  type: number
                  minimum: 10
                  maximum: 20000
                  description: Bulk density (kg/m³). Allowed when `application` is
                    screw.
                journal_diameter_mm:
                  type: number
                  minimum: 1
                  maximum: 2000
                  description: Axle diameter (mm). Required when `application` is
                    travel.
                table_diameter_mm:
                  type: number
                  minimum: 10
                  maximum: 50000
                  description: Table diameter (mm). Allowed when `application` is
                    turntable.
                bearing_diameter_mm:
                  type: number
                  minimum: 1
                  maximum: 50000
                  description: Bearing diameter (mm). Required when `application`
                    is turntable.
                impeller_diameter_mm:
                  type: number
                  minimum: 10
                  maximum: 20000
                  description: Impeller diameter (mm). Required when `application`
                    is agitator.
                friction:
                  type: number
                  minimum: 0.001
                  maximum: 2
                  description: Friction coefficient. Required when `application` is
                    conveyor or travel or turntable. Allowed when it is bulk_conveyor.
                rolling_friction_mm:
                  type: number
                  minimum: 0
                  maximum: 100
                  description: Lever arm of rolling friction (mm). Required when `application`
                    is travel.
                flange_friction:
                  type: number
                  minimum: 0
                  maximum: 0.2
                  description: Flange friction. Required when `application` is travel.
                resistance_factor:
                  type: number
                  minimum: 0.5
                  maximum: 20
                  description: Material's resistance. Required when `application`
                    is screw.
                power_number:
                  type: number
                  minimum: 0.01
                  maximum: 100
                  description: Power number. Required when `application` is agitator.
                density_kg_m3:
                  type: number
                  minimum: 100
                  maximum: 20000
                  description: Density (kg/m³). Required when `application` is agitator.
                incline_deg:
                  type: number
                  minimum: -90
                  maximum: 90
                  description: Incline (°). Negative when it runs downhill. A slope
                    can also be typed in per cent or ‰. Allowed when `application`
                    is conveyor or travel. If it is left out, 0 is assumed.
                wind_area_m2:
                  type: number
                  minimum: 0
                  maximum: 10000
                  description: Area in the wind (m²). Outdoors, with the load's. Give
                    0 if it is sheltered. Allowed when `application` is travel.
                drives:
                  type: integer
                  minimum: 1
                  maximum: 64
                  description: Number of drives. Allowed when `application` is travel.
                  default: 1
                machine_efficiency:
                  type: number
                  minimum: 0.05
                  maximum: 1
                  description: Machine's efficiency. If empty, 0.95; for a screw or
                    an agitator, 1. Allowed when `application` is conveyor or hoist
                    or pull or bulk_conveyor or screw or elevator or travel or turntable
                    or agitator.
                machine:
                  type: string
                  description: Driven machine.
                load_class:
                  type: string
                  enum:
                  - I
                  - II
                  - III
                  - IV
                  - V
                  - VI
                  description: Load class.
                hours_per_day:
                  type: number
                  minimum: 0.01
                  maximum: 24
                  description: Hours a day (h). If it is left out, 8 is assumed.
                starts_per_hour:
                  type: number
                  minimum: 0
                  maximum: 10000
                  description: Starts an hour (1/h). If it is left out, 10 is assumed.
                mounting:
                  type: string
                  enum:
                  - foot
                  - flange
                  description: Mounting.
                  default: foot
                driver:
                  type: string
                  enum:
                  - electric_motor
                  - multi_cylinder_engine
                  - single_cylinder_engine
                  description: Driver.
                  default: electric_motor
                service_factor:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: Least service factor. If the customer asks for one.
                ambient_c:
                  type: number
                  minimum: -80
                  maximum: 200
                  description: Ambient temperature (°C). If it is left out, 20 is
                    assumed.
                duty_cycle_percent:
                  type: number
                  minimum: 0.1
                  maximum: 100
                  description: Duty cycle (%).
                  default: 100
                cycle_minutes:
                  type: number
                  minimum: 0.01
                  maximum: 1440
                  description: Length of a cycle (min). Pauses count only in a cycle
                    of at most 15 minutes.
                starting_torque_nm:
                  type: number
                  minimum: 0.001
                  maximum: 10000000
                  description: Starting torque (Nm).
                reversing:
                  type: boolean
                  description: Reverses under load.
                load_inertia_kgm2:
                  type: number
                  minimum: 1.0e-06
                  maximum: 1000000000
                  description: Load's inertia (kg·m²). At the driven shaft. It adds
                    to a moving mass; for a turntable, give the whole.
                supply:
                  type: string
                  enum:
                  - mains
                  - inverter
                  description: Supply.
                  default: mains
                ramp_s:
                  type: number
                  minimum: 0.01
                  maximum: 3600
                  description: Ramp time (s).
                min_output_speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Lowest speed (1/min).
                forced_cooling:
                  type: boolean
                  description: Forced cooling.
                  default: false
                brake:
                  type: boolean
                  description: Brake.
                brake_torque_nm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Brake torque at the motor (Nm). Not at the output.
                    Leave it empty to get the range that passes.
                backstop_torque_nm:
                  type: number
                  minimum: 0.01
                  maximum: 10000000
                  description: Backstop's torque at the output (Nm).
                adhesion:
                  type: number
                  minimum: 0.01
                  maximum: 2
                  description: Adhesion of the wheels. Allowed when `application`
                    is travel.
                driven_share_percent:
                  type: number
                  minimum: 1
                  maximum: 100
                  description: Weight on driven wheels (%). Allowed when `application`
                    is travel.
                motor_poles:
                  type: integer
                  minimum: 2
                  maximum: 8
                  description: Poles.
                days_per_year:
                  type: number
                  minimum: 1
                  maximum: 366
                  description: Days a year.
                  default: 250
                efficiency_class:
                  type: string
                  enum:
                  - IE2
                  - IE3
                  - IE4
                  description: Efficiency class.
                energy_price_per_kwh:
                  type: number
                  minimum: 0.0001
                  maximum: 100000
                  description: Price of a kWh. The costs come out in its currency.
                voltage_v:
                  type: number
                  minimum: 100
                  maximum: 1000
                  description: Voltage (V).
                supply_frequency_hz:
                  type: integer
                  minimum: 50
                  maximum: 60
                  description: Mains frequency (Hz).
                protection_class:
                  type: string
                  enum:
                  - IP54
                  - IP55
                  - IP56
                  - IP65
                  - IP66
                  description: Protection class.
                outdoors:
                  type: boolean
                  description: Outdoors.
                  default: false
                dusty:
                  type: boolean
                  description: In dust.
                  default: false
                ex_zone:
                  type: string
                  enum:
                  - '1'
                  - '2'
                  - '21'
                  - '22'
                  description: Explosion zone.
                temperature_class:
                  type: string
                  enum:
                  - T1
                  - T2
                  - T3
                  - T4
                  - T5
                  - T6
                  description: Temperature class.
                radial_load_n:
                  type: number
                  minimum: 0
                  maximum: 10000000
                  description: Radial load (N).
                axial_load_n:
                  type: number
                  minimum: 0
                  maximum: 10000000
                  description: Axial load (N).
                shaft_element:
                  type: string
                  enum:
                  - sprocket
                  - v_belt_pulley
                  - gear
                  - drum
                  - flexible_coupling
                  - rigid_coupling
                  description: On the shaft.
                pitch_diameter_mm:
                  type: number
                  minimum: 5
                  maximum: 10000
                  description: Its pitch diameter (mm).
                sprocket_teeth:
                  type: integer
                  minimum: 5
                  maximum: 500
                  description: Sprocket's teeth.
                series:
                  type: string
                  description: Series.
                output_shaft:
                  type: string
                  enum:
                  - horizontal
                  - vertical
                  description: Output shaft.
                options:
                  type: array
                  items:
                    type: string
                  description: Options.
                speed_tolerance_percent:
                  type: number
                  minimum: 0
                  maximum: 100
                  description: Speed tolerance (%). If it is left out, 13 is assumed.
                f1:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: f1.
                f2:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: f2.
                f3:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: f3.
                f4:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: f4.
                f5:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: f5.
                fz:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: fz.
                length_factor:
                  type: number
                  minimum: 1
                  maximum: 20
                  description: Conveyor length factor. Allowed when `application`
                    is bulk_conveyor.
              additionalProperties: false
            examples:
              Example:
                value:
                  output_speed_rpm: 100
                  power_kw: 10
                  machine: belt_conveyor_bulk
                  hours_per_day: 16
                  starts_per_hour: 2
                  mounting: flange
                  size: '125'
                  rated_speed_rpm: 100
                  motor_power_kw: 15
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/checks/harmonic/:
    post:
      operationId: check_harmonic
      description: The ratio from the teeth, or the teeth for a ratio.
      summary: Cycloidal and harmonic gears
      tags:
      - checks
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                gear:
                  type: string
                  enum:
                  - harmonic
                  - double_harmonic
                  - cycloidal
                  description: Kind.
                  default: harmonic
                inner_teeth:
                  type: integer
                  minimum: 2
                  maximum: 2000
                  description: Inner wheel's teeth.
                outer_teeth:
                  type: integer
                  minimum: 3
                  maximum: 2000
                  description: Ring's teeth.
                second_inner_teeth:
                  type: integer
                  minimum: 2
                  maximum: 2000
                  description: Second inner wheel. Allowed when `gear` is double_harmonic.
                second_outer_teeth:
                  type: integer
                  minimum: 3
                  maximum: 2000
                  description: Second ring. Allowed when `gear` is double_harmonic.
                ratio:
                  type: number
                  minimum: 2
                  maximum: 200000
                  description: Wanted ratio.
              additionalProperties: false
            examples:
              Example:
                value:
                  gear: double_harmonic
                  ratio: 4949
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CheckedSolution'
          description: The result.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/checks/harmonic/pdf/:
    post:
      operationId: print_harmonic
      summary: 'Cycloidal and harmonic gears: PDF'
      tags:
      - checks
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                gear:
                  type: string
                  enum:
                  - harmonic
                  - double_harmonic
                  - cycloidal
                  description: Kind.
                  default: harmonic
                inner_teeth:
                  type: integer
                  minimum: 2
                  maximum: 2000
                  description: Inner wheel's teeth.
                outer_teeth:
                  type: integer
                  minimum: 3
                  maximum: 2000
                  description: Ring's teeth.
                second_inner_teeth:
                  type: integer
                  minimum: 2
                  maximum: 2000
                  description: Second inner wheel. Allowed when `gear` is double_harmonic.
                second_outer_teeth:
                  type: integer
                  minimum: 3
                  maximum: 2000
                  description: Second ring. Allowed when `gear` is double_harmonic.
                ratio:
                  type: number
                  minimum: 2
                  maximum: 200000
                  description: Wanted ratio.
              additionalProperties: false
            examples:
              Example:
                value:
                  gear: double_harmonic
                  ratio: 4949
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/checks/lubrication/:
    post:
      operationId: check_lubrication
      description: The film between the teeth, and the lowest oil grade that keeps
        them apart.
      summary: Gear lubrication
      tags:
      - checks
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                module_mm:
                  type: number
                  minimum: 0.1
                  maximum: 100
                  description: Normal module (mm).
                helix_angle_deg:
                  type: number
                  minimum: 0
                  maximum: 45
                  description: Helix angle (°).
                  default: 0
                pinion_teeth:
                  type: integer
                  minimum: 5
                  maximum: 1000
                  description: Driving teeth.
                wheel_teeth:
                  type: integer
                  minimum: 5
                  maximum: 2000
                  description: Driven teeth.
                face_width_mm:
                  type: number
                  minimum: 1
                  maximum: 2000
                  description: Width of the teeth (mm).
                roughness_um:
                  type: number
                  minimum: 0.01
                  maximum: 25
                  description: Mean roughness Ra (µm).
                torque_nm:
                  type: number
                  minimum: 0.001
                  maximum: 10000000
                  description: Driving torque (Nm).
                speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Driving speed (1/min).
                viscosity_40_mm2_s:
                  type: number
                  minimum: 3
                  maximum: 5000
                  description: Viscosity at 40 °C (mm²/s).
                  default: 220
                viscosity_100_mm2_s:
                  type: number
                  minimum: 2
                  maximum: 500
                  description: Viscosity at 100 °C (mm²/s).
                  default: 19
                oil_temperature_c:
                  type: number
                  minimum: -20
                  maximum: 150
                  description: Oil temperature (°C).
                  default: 60
                wanted_lambda:
                  type: number
                  minimum: 0.1
                  maximum: 10
                  description: Wanted λ.
                  default: 2
                dynamic_viscosity_pa_s:
                  type: number
                  minimum: 0.0001
                  maximum: 100
                  description: Dynamic viscosity (Pa·s).
                density_kg_m3:
                  type: number
                  minimum: 600
                  maximum: 2000
                  description: Oil's density (kg/m³).
                  default: 880
                pressure_coefficient_mm2_n:
                  type: number
                  minimum: 0.001
                  maximum: 0.1
                  description: Pressure-viscosity coefficient (mm²/N).
                  default: 0.02
                elastic_modulus_gpa:
                  type: number
                  minimum: 1
                  maximum: 700
                  description: Elastic modulus (GPa).
                  default: 210
                poisson_ratio:
                  type: number
                  minimum: 0
                  maximum: 0.5
                  description: Poisson's ratio.
                  default: 0.3
              additionalProperties: false
              required:
              - module_mm
              - pinion_teeth
              - wheel_teeth
              - face_width_mm
              - roughness_um
              - torque_nm
              - speed_rpm
            examples:
              Example:
                value:
                  module_mm: 4
                  pinion_teeth: 24
                  wheel_teeth: 72
                  face_width_mm: 40
                  torque_nm: 300
                  speed_rpm: 1450
                  roughness_um: 0.35
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CheckedSolution'
          description: The result.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/checks/lubrication/pdf/:
    post:
      operationId: print_lubrication
      summary: 'Gear lubrication: PDF'
      tags:
      - checks
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                module_mm:
                  type: number
                  minimum: 0.1
                  maximum: 100
                  description: Normal module (mm).
                helix_angle_deg:
                  type: number
                  minimum: 0
                  maximum: 45
                  description: Helix angle (°).
                  default: 0
                pinion_teeth:
                  type: integer
                  minimum: 5
                  maximum: 1000
                  description: Driving teeth.
                wheel_teeth:
                  type: integer
                  minimum: 5
                  maximum: 2000
                  description: Driven teeth.
                face_width_mm:
                  type: number
                  minimum: 1
                  maximum: 2000
                  description: Width of the teeth (mm).
                roughness_um:
                  type: number
                  minimum: 0.01
                  maximum: 25
                  description: Mean roughness Ra (µm).
                torque_nm:
                  type: number
                  minimum: 0.001
                  maximum: 10000000
                  description: Driving torque (Nm).
                speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Driving speed (1/min).
                viscosity_40_mm2_s:
                  type: number
                  minimum: 3
                  maximum: 5000
                  description: Viscosity at 40 °C (mm²/s).
                  default: 220
                viscosity_100_mm2_s:
                  type: number
                  minimum: 2
                  maximum: 500
                  description: Viscosity at 100 °C (mm²/s).
                  default: 19
                oil_temperature_c:
                  type: number
                  minimum: -20
                  maximum: 150
                  description: Oil temperature (°C).
                  default: 60
                wanted_lambda:
                  type: number
                  minimum: 0.1
                  maximum: 10
                  description: Wanted λ.
                  default: 2
                dynamic_viscosity_pa_s:
                  type: number
                  minimum: 0.0001
                  maximum: 100
                  description: Dynamic viscosity (Pa·s).
                density_kg_m3:
                  type: number
                  minimum: 600
                  maximum: 2000
                  description: Oil's density (kg/m³).
                  default: 880
                pressure_coefficient_mm2_n:
                  type: number
                  minimum: 0.001
                  maximum: 0.1
                  description: Pressure-viscosity coefficient (mm²/N).
                  default: 0.02
                elastic_modulus_gpa:
                  type: number
                  minimum: 1
                  maximum: 700
                  description: Elastic modulus (GPa).
                  default: 210
                poisson_ratio:
                  type: number
                  minimum: 0
                  maximum: 0.5
                  description: Poisson's ratio.
                  default: 0.3
              additionalProperties: false
              required:
              - module_mm
              - pinion_teeth
              - wheel_teeth
              - face_width_mm
              - roughness_um
              - torque_nm
              - speed_rpm
            examples:
              Example:
                value:
                  module_mm: 4
                  pinion_teeth: 24
                  wheel_teeth: 72
                  face_width_mm: 40
                  torque_nm: 300
                  speed_rpm: 1450
                  roughness_um: 0.35
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/checks/plain_bearing/:
    post:
      operationId: check_plain_bearing
      description: Film, friction and heat of a journal bearing, under a steady load
        or a pulse.
      summary: Plain bearing
      tags:
      - checks
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                load_n:
                  type: number
                  minimum: 0.1
                  maximum: 100000000
                  description: Steady load (N).
                speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 200000
                  description: Rotational speed (1/min).
                diameter_mm:
                  type: number
                  minimum: 1
                  maximum: 5000
                  description: Shaft's diameter (mm).
                width_mm:
                  type: number
                  minimum: 1
                  maximum: 5000
                  description: Bearing's width (mm).
                relative_clearance:
                  type: number
                  minimum: 5.0e-05
                  maximum: 0.02
                  description: Relative clearance ψ. The diametral clearance over
                    the diameter.
                dynamic_viscosity_pa_s:
                  type: number
                  minimum: 0.0001
                  maximum: 100
                  description: Dynamic viscosity (Pa·s).
                oil_temperature_c:
                  type: number
                  minimum: 1
                  maximum: 200
                  description: At the temperature (°C).
                  default: 60
                permitted_pressure_mpa:
                  type: number
                  minimum: 0.01
                  maximum: 300
                  description: Permitted pressure (MPa).
                peak_load_n:
                  type: number
                  minimum: 0.1
                  maximum: 100000000
                  description: Peak load (N).
                pulse_angle_deg:
                  type: number
                  minimum: 0.1
                  maximum: 360
                  description: Shaft's turn during the pulse (°).
                housing_area_m2:
                  type: number
                  minimum: 0.0001
                  maximum: 1000
                  description: Housing's surface (m²).
                heat_transfer_w_m2k:
                  type: number
                  minimum: 1
                  maximum: 500
                  description: Heat transfer (W/(m²·K)).
                  default: 15
                ambient_c:
                  type: number
                  minimum: -50
                  maximum: 150
                  description: Ambient temperature (°C).
                  default: 20
                oil_flow_l_min:
                  type: number
                  minimum: 0.001
                  maximum: 10000
                  description: Oil flow (l/min).
                inlet_temperature_c:
                  type: number
                  minimum: -20
                  maximum: 150
                  description: Oil's inlet temperature (°C).
              additionalProperties: false
              required:
              - load_n
              - speed_rpm
              - diameter_mm
              - width_mm
              - relative_clearance
              - dynamic_viscosity_pa_s
            examples:
              Example:
                value:
                  load_n: 8500
                  speed_rpm: 600
                  diameter_mm: 70
                  width_mm: 70
                  relative_clearance: 0.001
                  dynamic_viscosity_pa_s: 0.02
                  housing_area_m2: 0.15
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CheckedSolution'
          description: The result.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/checks/plain_bearing/pdf/:
    post:
      operationId: print_plain_bearing
      summary: 'Plain bearing: PDF'
      tags:
      - checks
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                load_n:
                  type: number
                  minimum: 0.1
                  maximum: 100000000
                  description: Steady load (N).
                speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 200000
                  description: Rotational speed (1/min).
                diameter_mm:
                  type: number
                  minimum: 1
                  maximum: 5000
                  description: Shaft's diameter (mm).
                width_mm:
                  type: number
                  minimum: 1
                  maximum: 5000
                  description: Bearing's width (mm).
                relative_clearance:
                  type: number
                  minimum: 5.0e-05
                  maximum: 0.02
                  description: Relative clearance ψ. The diametral clearance over
                    the diameter.
                dynamic_viscosity_pa_s:
                  type: number
                  minimum: 0.0001
                  maximum: 100
                  description: Dynamic viscosity (Pa·s).
                oil_temperature_c:
                  type: number
                  minimum: 1
                  maximum: 200
                  description: At the temperature (°C).
                  default: 60
                permitted_pressure_mpa:
                  type: number
                  minimum: 0.01
                  maximum: 300
                  description: Permitted pressure (MPa).
                peak_load_n:
                  type: number
                  minimum: 0.1
                  maximum: 100000000
                  description: Peak load (N).
                pulse_angle_deg:
                  type: number
                  minimum: 0.1
                  maximum: 360
                  description: Shaft's turn during the pulse (°).
                housing_area_m2:
                  type: number
                  minimum: 0.0001
                  maximum: 1000
                  description: Housing's surface (m²).
                heat_transfer_w_m2k:
                  type: number
                  minimum: 1
                  maximum: 500
                  description: Heat transfer (W/(m²·K)).
                  default: 15
                ambient_c:
                  type: number
                  minimum: -50
                  maximum: 150
                  description: Ambient temperature (°C).
                  default: 20
                oil_flow_l_min:
                  type: number
                  minimum: 0.001
                  maximum: 10000
                  description: Oil flow (l/min).
                inlet_temperature_c:
                  type: number
                  minimum: -20
                  maximum: 150
                  description: Oil's inlet temperature (°C).
              additionalProperties: false
              required:
              - load_n
              - speed_rpm
              - diameter_mm
              - width_mm
              - relative_clearance
              - dynamic_viscosity_pa_s
            examples:
              Example:
                value:
                  load_n: 8500
                  speed_rpm: 600
                  diameter_mm: 70
                  width_mm: 70
                  relative_clearance: 0.001
                  dynamic_viscosity_pa_s: 0.02
                  housing_area_m2: 0.15
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/checks/planetary/:
    post:
      operationId: check_planetary
      description: Ratio, speeds, torques and efficiency, with any member held.
      summary: Check a planetary gear
      tags:
      - checks
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                arrangement:
                  type: string
                  enum:
                  - KB
                  - K+B
                  - K+K
                  - B+B
                  - wolfrom
                  description: Layout.
                  default: KB
                teeth:
                  type: string
                  maxLength: 200
                  description: 'Teeth. First wheel, planet or planets, second wheel:
                    30/120/270. For KB+B, add the second planet and the third wheel.
                    Each further stage follows a semicolon.'
                ratio:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: 'Wanted ratio. By magnitude: the driven shaft may turn
                    either way.'
                ratio_tolerance_percent:
                  type: number
                  minimum: 0
                  maximum: 20
                  description: Its tolerance (%).
                  default: 1
                planets:
                  type: integer
                  minimum: 1
                  maximum: 12
                  description: Planets.
                  default: 3
                speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Driving speed (1/min).
                  default: 1450
                torque_nm:
                  type: number
                  minimum: 0.001
                  maximum: 10000000
                  description: Driving torque (Nm).
                driving:
                  type: string
                  enum:
                  - first
                  - second
                  - third
                  - carrier
                  description: Driving.
                held:
                  type: string
                  enum:
                  - first
                  - second
                  - third
                  - carrier
                  description: Held.
                driven:
                  type: string
                  enum:
                  - first
                  - second
                  - third
                  - carrier
                  description: Driven.
                external_friction:
                  type: number
                  minimum: 0
                  maximum: 0.25
                  description: μ of an external mesh.
                  default: 0.03
                internal_friction:
                  type: number
                  minimum: 0
                  maximum: 0.25
                  description: μ of an internal mesh.
                  default: 0.05
                application_factor:
                  type: number
                  minimum: 1
                  maximum: 5
                  description: KA.
                  default: 1.2
                flank_load_mpa:
                  type: number
                  minimum: 0.1
                  maximum: 30
                  description: Permitted flank load K (MPa).
                  default: 8
                width_to_diameter:
                  type: number
                  minimum: 0.1
                  maximum: 2
                  description: b/d.
                  default: 1
                form_factor:
                  type: number
                  minimum: 2
                  maximum: 8
                  description: YFS.
                  default: 4.62
                root_strength_mpa:
                  type: number
                  minimum: 20
                  maximum: 2000
                  description: Root strength (MPa).
                  default: 900
                root_safety:
                  type: number
                  minimum: 1
                  maximum: 10
                  description: Safety at the root.
                  default: 1.67
              additionalProperties: false
              required:
              - teeth
            examples:
              Example:
                value:
                  teeth: 30/120/270
                  torque_nm: 1000
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CheckedSolution'
          description: The result.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/checks/planetary/pdf/:
    post:
      operationId: print_planetary
      summary: 'Check a planetary gear: PDF'
      tags:
      - checks
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                arrangement:
                  type: string
                  enum:
                  - KB
                  - K+B
                  - K+K
                  - B+B
                  - wolfrom
                  description: Layout.
                  default: KB
                teeth:
                  type: string
                  maxLength: 200
                  description: 'Teeth. First wheel, planet or planets, second wheel:
                    30/120/270. For KB+B, add the second planet and the third wheel.
                    Each further stage follows a semicolon.'
                ratio:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: 'Wanted ratio. By magnitude: the driven shaft may turn
                    either way.'
                ratio_tolerance_percent:
                  type: number
                  minimum: 0
                  maximum: 20
                  description: Its tolerance (%).
                  default: 1
                planets:
                  type: integer
                  minimum: 1
                  maximum: 12
                  description: Planets.
                  default: 3
                speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Driving speed (1/min).
                  default: 1450
                torque_nm:
                  type: number
                  minimum: 0.001
                  maximum: 10000000
                  description: Driving torque (Nm).
                driving:
                  type: string
                  enum:
                  - first
                  - second
                  - third
                  - carrier
                  description: Driving.
                held:
                  type: string
                  enum:
                  - first
                  - second
                  - third
                  - carrier
                  description: Held.
                driven:
                  type: string
                  enum:
                  - first
                  - second
                  - third
                  - carrier
                  description: Driven.
                external_friction:
                  type: number
                  minimum: 0
                  maximum: 0.25
                  description: μ of an external mesh.
                  default: 0.03
                internal_friction:
                  type: number
                  minimum: 0
                  maximum: 0.25
                  description: μ of an internal mesh.
                  default: 0.05
                application_factor:
                  type: number
                  minimum: 1
                  maximum: 5
                  description: KA.
                  default: 1.2
                flank_load_mpa:
                  type: number
                  minimum: 0.1
                  maximum: 30
                  description: Permitted flank load K (MPa).
                  default: 8
                width_to_diameter:
                  type: number
                  minimum: 0.1
                  maximum: 2
                  description: b/d.
                  default: 1
                form_factor:
                  type: number
                  minimum: 2
                  maximum: 8
                  description: YFS.
                  default: 4.62
                root_strength_mpa:
                  type: number
                  minimum: 20
                  maximum: 2000
                  description: Root strength (MPa).
                  default: 900
                root_safety:
                  type: number
                  minimum: 1
                  maximum: 10
                  description: Safety at the root.
                  default: 1.67
              additionalProperties: false
              required:
              - teeth
            examples:
              Example:
                value:
                  teeth: 30/120/270
                  torque_nm: 1000
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/checks/stepped_gearbox/:
    post:
      operationId: check_stepped_gearbox
      description: The real speeds that given teeth make, against the nominal ones.
      summary: Check a stepped gearbox
      tags:
      - checks
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                teeth:
                  type: string
                  maxLength: 200
                  description: 'Teeth. Driving over driven, by groups: 21/33 24/30
                    27/27; 18/36 27/27'
                min_speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Lowest speed (1/min).
                max_speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Highest speed (1/min).
                phi:
                  type: number
                  minimum: 1.1
                  maximum: 2
                  description: Step factor φ.
                steps:
                  type: integer
                  minimum: 2
                  maximum: 24
                  description: Number of steps. Instead of the step factor.
                motor_speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Motor speed (1/min).
                power_kw:
                  type: number
                  minimum: 0.001
                  maximum: 10000
                  description: Power (kW). For each pair's torque.
                max_tooth_sum:
                  type: integer
                  minimum: 40
                  maximum: 150
                  description: Largest tooth sum.
                  default: 120
                motor:
                  type: string
                  enum:
                  - single_speed
                  - dahlander
                  description: Motor. A Dahlander motor's speed is its higher one.
                  default: single_speed
              additionalProperties: false
              required:
              - teeth
              - min_speed_rpm
              - max_speed_rpm
              - motor_speed_rpm
            examples:
              Example:
                value:
                  motor_speed_rpm: 710
                  min_speed_rpm: 224
                  max_speed_rpm: 710
                  phi: 1.25
                  teeth: 21/33 24/30 27/27; 18/36 27/27
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CheckedSolution'
          description: The result.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/checks/stepped_gearbox/pdf/:
    post:
      operationId: print_stepped_gearbox
      summary: 'Check a stepped gearbox: PDF'
      tags:
      - checks
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                teeth:
                  type: string
                  maxLength: 200
                  description: 'Teeth. Driving over driven, by groups: 21/33 24/30
                    27/27; 18/36 27/27'
                min_speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Lowest speed (1/min).
                max_speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Highest speed (1/min).
                phi:
                  type: number
                  minimum: 1.1
                  maximum: 2
                  description: Step factor φ.
                steps:
                  type: integer
                  minimum: 2
                  maximum: 24
                  description: Number of steps. Instead of the step factor.
                motor_speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Motor speed (1/min).
                power_kw:
                  type: number
                  minimum: 0.001
                  maximum: 10000
                  description: Power (kW). For each pair's torque.
                max_tooth_sum:
                  type: integer
                  minimum: 40
                  maximum: 150
                  description: Largest tooth sum.
                  default: 120
                motor:
                  type: string
                  enum:
                  - single_speed
                  - dahlander
                  description: Motor. A Dahlander motor's speed is its higher one.
                  default: single_speed
              additionalProperties: false
              required:
              - teeth
              - min_speed_rpm
              - max_speed_rpm
              - motor_speed_rpm
            examples:
              Example:
                value:
                  motor_speed_rpm: 710
                  min_speed_rpm: 224
                  max_speed_rpm: 710
                  phi: 1.25
                  teeth: 21/33 24/30 27/27; 18/36 27/27
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/checks/variator/:
    post:
      operationId: check_variator
      description: Range, speed, torque and power, with either pulley or both adjustable.
      summary: Belt variator
      tags:
      - checks
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                adjusted:
                  type: string
                  enum:
                  - driver
                  - driven
                  - both
                  description: Adjustable.
                  default: driver
                speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Driving speed (1/min).
                power_kw:
                  type: number
                  minimum: 0.001
                  maximum: 10000
                  description: Power at top speed (kW).
                min_diameter_mm:
                  type: number
                  minimum: 10
                  maximum: 50000
                  description: Smallest diameter (mm).
                max_diameter_mm:
                  type: number
                  minimum: 10
                  maximum: 50000
                  description: Largest diameter (mm).
                fixed_diameter_mm:
                  type: number
                  minimum: 10
                  maximum: 50000
                  description: Fixed pulley (mm). Required when `adjusted` is driver
                    or driven.
                belt:
                  type: string
                  enum:
                  - wide_belt
                  - v_belt_one_sided
                  - v_belt_two_sided
                  description: Type.
                  default: wide_belt
                permitted_pull_n:
                  type: number
                  minimum: 1
                  maximum: 1000000.0
                  description: Permitted belt pull (N). From the belt's maker.
              additionalProperties: false
              required:
              - speed_rpm
              - power_kw
              - min_diameter_mm
              - max_diameter_mm
            examples:
              Example:
                value:
                  adjusted: both
                  speed_rpm: 960
                  power_kw: 2.2
                  min_diameter_mm: 90
                  max_diameter_mm: 225
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CheckedSolution'
          description: The result.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/checks/variator/pdf/:
    post:
      operationId: print_variator
      summary: 'Belt variator: PDF'
      tags:
      - checks
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                adjusted:
                  type: string
                  enum:
                  - driver
                  - driven
                  - both
                  description: Adjustable.
                  default: driver
                speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Driving speed (1/min).
                power_kw:
                  type: number
                  minimum: 0.001
                  maximum: 10000
                  description: Power at top speed (kW).
                min_diameter_mm:
                  type: number
                  minimum: 10
                  maximum: 50000
                  description: Smallest diameter (mm).
                max_diameter_mm:
                  type: number
                  minimum: 10
                  maximum: 50000
                  description: Largest diameter (mm).
                fixed_diameter_mm:
                  type: number
                  minimum: 10
                  maximum: 50000
                  description: Fixed pulley (mm). Required when `adjusted` is driver
                    or driven.
                belt:
                  type: string
                  enum:
                  - wide_belt
                  - v_belt_one_sided
                  - v_belt_two_sided
                  description: Type.
                  default: wide_belt
                permitted_pull_n:
                  type: number
                  minimum: 1
                  maximum: 1000000.0
                  description: Permitted belt pull (N). From the belt's maker.
              additionalProperties: false
              required:
              - speed_rpm
              - power_kw
              - min_diameter_mm
              - max_diameter_mm
            examples:
              Example:
                value:
                  adjusted: both
                  speed_rpm: 960
                  power_kw: 2.2
                  min_diameter_mm: 90
                  max_diameter_mm: 225
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/checks/worm_wear/:
    post:
      operationId: check_worm_wear
      description: The contact stress, and the safety against wear for a pair of materials.
      summary: Worm wheel wear
      tags:
      - checks
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                centre_distance_mm:
                  type: number
                  minimum: 10
                  maximum: 2000
                  description: Centre distance (mm).
                module_mm:
                  type: number
                  minimum: 0.2
                  maximum: 50
                  description: Axial module (mm).
                worm_diameter_mm:
                  type: number
                  minimum: 3
                  maximum: 1000
                  description: Worm's mean diameter (mm).
                worm_starts:
                  type: integer
                  minimum: 1
                  maximum: 12
                  description: Worm's starts.
                wheel_teeth:
                  type: integer
                  minimum: 12
                  maximum: 500
                  description: Wheel's teeth.
                profile:
                  type: string
                  enum:
                  - ZI
                  - ZA
                  - ZN
                  - ZK
                  - ZH
                  description: Flank form.
                  default: ZI
                speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 20000
                  description: Worm's speed (1/min).
                torque_nm:
                  type: number
                  minimum: 0.001
                  maximum: 10000000
                  description: Torque on the wheel (Nm).
                application_factor:
                  type: number
                  minimum: 1
                  maximum: 5
                  description: KA.
                  default: 1.2
                wanted_life_h:
                  type: number
                  minimum: 1
                  maximum: 1000000
                  description: Wanted life (h).
                  default: 20000
                wheel_material:
                  type: string
                  description: Wheel's material.
                  default: CuSn12
                worm_material:
                  type: string
                  description: Worm's material.
                  default: 16MnCr5
                oil:
                  type: string
                  enum:
                  - mineral
                  - synthetic
                  description: Oil.
                  default: mineral
                roughness_um:
                  type: number
                  minimum: 0.2
                  maximum: 50
                  description: Worm's roughness Rz (µm).
                  default: 3
                wear_strength_mpa:
                  type: number
                  minimum: 1
                  maximum: 2000
                  description: Wear strength (MPa). From a chart, at the sheet's load
                    cycles and worn mass.
                permitted_wear_mm:
                  type: number
                  minimum: 0.001
                  maximum: 50
                  description: Permitted wear (mm).
                wear_safety:
                  type: number
                  minimum: 1
                  maximum: 10
                  description: Safety against wear.
                  default: 1
              additionalProperties: false
              required:
              - centre_distance_mm
              - module_mm
              - worm_diameter_mm
              - worm_starts
              - wheel_teeth
              - speed_rpm
              - torque_nm
            examples:
              Example:
                value:
                  centre_distance_mm: 100
                  module_mm: 4
                  worm_diameter_mm: 36
                  worm_starts: 2
                  wheel_teeth: 41
                  speed_rpm: 1500
                  torque_nm: 400
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CheckedSolution'
          description: The result.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/checks/worm_wear/pdf/:
    post:
      operationId: print_worm_wear
      summary: 'Worm wheel wear: PDF'
      tags:
      - checks
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                centre_distance_mm:
                  type: number
                  minimum: 10
                  maximum: 2000
                  description: Centre distance (mm).
                module_mm:
                  type: number
                  minimum: 0.2
                  maximum: 50
                  description: Axial module (mm).
                worm_diameter_mm:
                  type: number
                  minimum: 3
                  maximum: 1000
                  description: Worm's mean diameter (mm).
                worm_starts:
                  type: integer
                  minimum: 1
                  maximum: 12
                  description: Worm's starts.
                wheel_teeth:
                  type: integer
                  minimum: 12
                  maximum: 500
                  description: Wheel's teeth.
                profile:
                  type: string
                  enum:
                  - ZI
                  - ZA
                  - ZN
                  - ZK
                  - ZH
                  description: Flank form.
                  default: ZI
                speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 20000
                  description: Worm's speed (1/min).
                torque_nm:
                  type: number
                  minimum: 0.001
                  maximum: 10000000
                  description: Torque on the wheel (Nm).
                application_factor:
                  type: number
                  minimum: 1
                  maximum: 5
                  description: KA.
                  default: 1.2
                wanted_life_h:
                  type: number
                  minimum: 1
                  maximum: 1000000
                  description: Wanted life (h).
                  default: 20000
                wheel_material:
                  type: string
                  description: Wheel's material.
                  default: CuSn12
                worm_material:
                  type: string
                  description: Worm's material.
                  default: 16MnCr5
                oil:
                  type: string
                  enum:
                  - mineral
                  - synthetic
                  description: Oil.
                  default: mineral
                roughness_um:
                  type: number
                  minimum: 0.2
                  maximum: 50
                  description: Worm's roughness Rz (µm).
                  default: 3
                wear_strength_mpa:
                  type: number
                  minimum: 1
                  maximum: 2000
                  description: Wear strength (MPa). From a chart, at the sheet's load
                    cycles and worn mass.
                permitted_wear_mm:
                  type: number
                  minimum: 0.001
                  maximum: 50
                  description: Permitted wear (mm).
                wear_safety:
                  type: number
                  minimum: 1
                  maximum: 10
                  description: Safety against wear.
                  default: 1
              additionalProperties: false
              required:
              - centre_distance_mm
              - module_mm
              - worm_diameter_mm
              - worm_starts
              - wheel_teeth
              - speed_rpm
              - torque_nm
            examples:
              Example:
                value:
                  centre_distance_mm: 100
                  module_mm: 4
                  worm_diameter_mm: 36
                  worm_starts: 2
                  wheel_teeth: 41
                  speed_rpm: 1500
                  torque_nm: 400
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/customers/:
    get:
      operationId: customers_list
      description: The sales team's customers.
      parameters:
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: search
        required: false
        in: query
        description: A search term.
        schema:
          type: string
      tags:
      - customers
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedCustomerList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
    post:
      operationId: customers_create
      description: The sales team's customers.
      tags:
      - customers
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CustomerRequest'
        required: true
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Customer'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/customers/{id}/:
    get:
      operationId: customers_retrieve
      description: The sales team's customers.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^\d{1,18}$
        required: true
      tags:
      - customers
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Customer'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
    patch:
      operationId: customers_partial_update
      description: The sales team's customers.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^\d{1,18}$
        required: true
      tags:
      - customers
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedCustomerRequest'
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Customer'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/jobs/:
    get:
      operationId: list_jobs
      summary: List your jobs
      parameters:
      - in: query
        name: page
        schema:
          type: integer
      - in: query
        name: page_size
        schema:
          type: integer
      tags:
      - jobs
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                required:
                - count
                - results
                properties:
                  count:
                    type: integer
                    example: 123
                  next:
                    type: string
                    nullable: true
                    format: uri
                    example: http://api.example.org/accounts/?page=4
                  previous:
                    type: string
                    nullable: true
                    format: uri
                    example: http://api.example.org/accounts/?page=2
                  results:
                    type: array
                    items:
                      $ref: '#/components/schemas/JobSummary'
          description: Newest first.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
    post:
      operationId: submit_job
      summary: Start a search
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: A retry with the same one, within 7 days, creates nothing new.
      tags:
      - jobs
      requestBody:
        content:
          application/json:
            schema:
              oneOf:
              - type: object
                properties:
                  kind:
                    type: string
                    enum:
                    - stepped_gearbox
                  input:
                    type: object
                    properties:
                      min_speed_rpm:
                        type: number
                        minimum: 0.01
                        maximum: 100000
                        description: Lowest speed (1/min).
                      max_speed_rpm:
                        type: number
                        minimum: 0.01
                        maximum: 100000
                        description: Highest speed (1/min).
                      phi:
                        type: number
                        minimum: 1.1
                        maximum: 2
                        description: Step factor φ.
                      steps:
                        type: integer
                        minimum: 2
                        maximum: 24
                        description: Number of steps. Instead of the step factor.
                      motor_speed_rpm:
                        type: number
                        minimum: 0.01
                        maximum: 100000
                        description: Motor speed (1/min).
                      power_kw:
                        type: number
                        minimum: 0.001
                        maximum: 10000
                        description: Power (kW). For each pair's torque.
                      max_tooth_sum:
                        type: integer
                        minimum: 40
                        maximum: 150
                        description: Largest tooth sum.
                        default: 120
                      motor:
                        type: string
                        enum:
                        - single_speed
                        - dahlander
                        description: Motor. A Dahlander motor's speed is its higher
                          one.
                        default: single_speed
                    additionalProperties: false
                    required:
                    - min_speed_rpm
                    - max_speed_rpm
                    - motor_speed_rpm
                required:
                - kind
                - input
                additionalProperties: false
                title: stepped_gearbox
              - type: object
                properties:
                  kind:
                    type: string
                    enum:
                    - planetary
                  input:
                    type: object
                    properties:
                      arrangement:
                        type: string
                        enum:
                        - KB
                        - K+B
                        - K+K
                        - B+B
                        - wolfrom
                        description: Layout.
                        default: KB
                      ratio:
                        type: number
                        minimum: 0.01
                        maximum: 100000
                        description: 'Wanted ratio. By magnitude: the driven shaft
                          may turn either way.'
                      ratio_tolerance_percent:
                        type: number
                        minimum: 0
                        maximum: 20
                        description: Its tolerance (%).
                        default: 1
                      planets:
                        type: integer
                        minimum: 1
                        maximum: 12
                        description: Planets.
                        default: 3
                      speed_rpm:
                        type: number
                        minimum: 0.01
                        maximum: 100000
                        description: Driving speed (1/min).
                        default: 1450
                      torque_nm:
                        type: number
                        minimum: 0.001
                        maximum: 10000000
                        description: Driving torque (Nm).
                      min_teeth:
                        type: integer
                        minimum: 8
                        maximum: 100
                        description: Fewest teeth.
                        default: 17
                      max_teeth:
                        type: integer
                        minimum: 20
                        maximum: 400
                        description: Most teeth.
                        default: 200
                      stages:
                        type: integer
                        minimum: 1
                        maximum: 3
                        description: Stages.
                      driving:
                        type: string
                        enum:
                        - first
                        - second
                        - third
                        - carrier
                        description: Driving.
                      held:
                        type: string
                        enum:
                        - first
                        - second
                        - third
                        - carrier
                        description: Held.
                      driven:
                        type: string
                        enum:
                        - first
                        - second
                        - third
                        - carrier
                        description: Driven.
                      external_friction:
                        type: number
                        minimum: 0
                        maximum: 0.25
                        description: μ of an external mesh.
                        default: 0.03
                      internal_friction:
                        type: number
                        minimum: 0
                        maximum: 0.25
                        description: μ of an internal mesh.
                        default: 0.05
                      application_factor:
                        type: number
                        minimum: 1
                        maximum: 5
                        description: KA.
                        default: 1.2
                      flank_load_mpa:
                        type: number
                        minimum: 0.1
                        maximum: 30
                        description: Permitted flank load K (MPa).
                        default: 8
                      width_to_diameter:
                        type: number
                        minimum: 0.1
                        maximum: 2
                        description: b/d.
                        default: 1
                      form_factor:
                        type: number
                        minimum: 2
                        maximum: 8
                        description: YFS.
                        default: 4.62
                      root_strength_mpa:
                        type: number
                        minimum: 20
                        maximum: 2000
                        description: Root strength (MPa).
                        default: 900
                      root_safety:
                        type: number
                        minimum: 1
                        maximum: 10
                        description: Safety at the root.
                        default: 1.67
                    additionalProperties: false
                    required:
                    - ratio
                required:
                - kind
                - input
                additionalProperties: false
                title: planetary
              - type: object
                properties:
                  kind:
                    type: string
                    enum:
                    - drive_train
                  input:
                    type: object
                    properties:
                      application:
                        type: string
                        enum:
                        - shaft
                        - conveyor
                        - hoist
                        - pull
                        - bulk_conveyor
                        - screw
                        - elevator
                        - travel
                        - turntable
                        - agitator
                        - motor
                        description: Load given by.
                        default: shaft
                      power_kw:
                        type: number
                        minimum: 0.0001
                        maximum: 100000
                        description: Power (kW). Allowed when `application` is shaft.
                      torque_nm:
                        type: number
                        minimum: 0.001
                        maximum: 10000000
                        description: Torque (Nm). Allowed when `application` is shaft.
                      motor_power_kw:
                        type: number
                        minimum: 0.01
                        maximum: 10000
                        description: Motor power (kW). Required when `application`
                          is motor.
                      motor_speed_rpm:
                        type: number
                        minimum: 0.01
                        maximum: 100000
                        description: Motor speed (1/min). Required when `application`
                          is motor.
                      output_speed_rpm:
                        type: number
                        minimum: 0.01
                        maximum: 100000
                        description: Output speed (1/min). Allowed when `application`
                          is shaft or screw or turntable or agitator or motor.
                      speed_tolerance_percent:
                        type: number
                        minimum: 0
                        maximum: 25
                        description: Speed tolerance (%).
                      belt_ratio:
                        type: number
                        minimum: 0.1
                        maximum: 20
                        description: Belt ratio. Allowed when `application` is motor.
                      chain_ratio:
                        type: number
                        minimum: 0.1
                        maximum: 20
                        description: Chain ratio. Allowed when `application` is motor.
                      pull_n:
                        type: number
                        minimum: 0.1
                        maximum: 10000000
                        description: Pull (N). Required when `application` is pull.
                      throughput_t_h:
                        type: number
                        minimum: 0.001
                        maximum: 50000
                        description: Throughput (t/h). Required when `application`
                          is bulk_conveyor or screw or elevator.
                      mass_kg:
                        type: number
                        minimum: 0.1
                        maximum: 1000000
                        description: Moving mass (kg). Required when `application`
                          is conveyor or hoist or travel or turntable. Allowed when
                          it is pull or elevator.
                      speed_m_s:
                        type: number
                        minimum: 0.001
                        maximum: 50
                        description: Speed (m/s). Required when `application` is conveyor
                          or hoist or pull or bulk_conveyor or elevator or travel.
                      drum_diameter_mm:
                        type: number
                        minimum: 10
                        maximum: 10000
                        description: Drum or wheel diameter (mm). Required when `application`
                          is conveyor or hoist or pull or bulk_conveyor or elevator
                          or travel.
                      falls:
                        type: integer
                        minimum: 1
                        maximum: 24
                        description: Falls of rope. Allowed when `application` is
                          hoist. If it is left out, 1 is assumed.
                      rope_ends:
                        type: integer
                        minimum: 1
                        maximum: 2
                        description: Ropes on the drum. 2 where the drum winds both
                          ends of the rope. Allowed when `application` is hoist.
                      counterweight_kg:
                        type: number
                        minimum: 0
                        maximum: 1000000
                        description: Counterweight (kg). Allowed when `application`
                          is hoist.
                      empty_mass_kg:
                        type: number
                        minimum: 0
                        maximum: 1000000
                        description: Mass when empty (kg). Allowed when `application`
                          is hoist.
                      length_m:
                        type: number
                        minimum: 0.1
                        maximum: 20000
                        description: Conveying length (m). Required when `application`
                          is bulk_conveyor or screw.
                      lift_m:
                        type: number
                        minimum: -2000
                        maximum: 2000
                        description: Lift (m). Allowed when `application` is bulk_conveyor
                          or screw or elevator. If it is left out, 0 is assumed.
                      belt_width_mm:
                        type: number
                        minimum: 100
                        maximum: 4000
                        description: Belt width (mm). It gives the usual masses of
                          the belt and the rollers, unless you know them. Allowed
                          when `application` is bulk_conveyor.
                      belt_mass_kg_m:
                        type: number
                        minimum: 0.01
                        maximum: 500
                        description: Belt's mass (kg/m). Allowed when `application`
                          is bulk_conveyor.
                      roller_mass_kg_m:
                        type: number
                        minimum: 0
                        maximum: 1000
                        description: Rollers' turning mass (kg/m). Allowed when `application`
                          is bulk_conveyor.
                      special_resistance_n:
                        type: number
                        minimum: 0
                        maximum: 10000000
                        description: Drag of skirts and cleaners (N). With ploughs
                          and trippers. Give 0 if there are none. Allowed when `application`
                          is bulk_conveyor.
                      screw_diameter_mm:
                        type: number
                        minimum: 10
                        maximum: 5000
                        description: Screw diameter (mm). Required when `application`
                          is screw.
                      bulk_density_kg_m3:
                        type: number
                        minimum: 10
                        maximum: 20000
                        description: Bulk density (kg/m³). Allowed when `application`
                          is screw.
                      journal_diameter_mm:
                        type: number
                        minimum: 1
                        maximum: 2000
                        description: Axle diameter (mm). Required when `application`
                          is travel.
                      table_diameter_mm:
                        type: number
                        minimum: 10
                        maximum: 50000
                        description: Table diameter (mm). Allowed when `application`
                          is turntable.
                      bearing_diameter_mm:
                        type: number
                        minimum: 1
                        maximum: 50000
                        description: Bearing diameter (mm). Required when `application`
                          is turntable.
                      impeller_diameter_mm:
                        type: number
                        minimum: 10
                        maximum: 20000
                        description: Impeller diameter (mm). Required when `application`
                          is agitator.
                      friction:
                        type: number
                        minimum: 0.001
                        maximum: 2
                        description: Friction coefficient. Required when `application`
                          is conveyor or travel or turntable. Allowed when it is bulk_conveyor.
                      rolling_friction_mm:
                        type: number
                        minimum: 0
                        maximum: 100
                        description: Lever arm of rolling friction (mm). Required
                          when `application` is travel.
                      flange_friction:
                        type: number
                        minimum: 0
                        maximum: 0.2
                        description: Flange friction. Required when `application`
                          is travel.
                      resistance_factor:
                        type: number
                        minimum: 0.5
                        maximum: 20
                        description: Material's resistance. Required when `application`
                          is screw.
                      power_number:
                        type: number
                        minimum: 0.01
                        maximum: 100
                        description: Power number. Required when `application` is
                          agitator.
                      density_kg_m3:
                        type: number
                        minimum: 100
                        maximum: 20000
                        description: Density (kg/m³). Required when `application`
                          is agitator.
                      incline_deg:
                        type: number
                        minimum: -90
                        maximum: 90
                        description: Incline (°). Negative when it runs downhill.
                          A slope can also be typed in per cent or ‰. Allowed when
                          `application` is conveyor or travel. If it is left out,
                          0 is assumed.
                      wind_area_m2:
                        type: number
                        minimum: 0
                        maximum: 10000
                        description: Area in the wind (m²). Outdoors, with the load's.
                          Give 0 if it is sheltered. Allowed when `application` is
                          travel.
                      drives:
                        type: integer
                        minimum: 1
                        maximum: 64
                        description: Number of drives. Allowed when `application`
                          is travel.
                        default: 1
                      machine_efficiency:
                        type: number
                        minimum: 0.05
                        maximum: 1
                        description: Machine's efficiency. If empty, 0.95; for a screw
                          or an agitator, 1. Allowed when `application` is conveyor
                          or hoist or pull or bulk_conveyor or screw or elevator or
                          travel or turntable or agitator.
                      machine:
                        type: string
                        description: Driven machine.
                      load_class:
                        type: string
                        enum:
                        - I
                        - II
                        - III
                        - IV
                        - V
                        - VI
                        description: Load class.
                      hours_per_day:
                        type: number
                        minimum: 0.01
                        maximum: 24
                        description: Hours a day (h). If it is left out, 8 is assumed.
                      starts_per_hour:
                        type: number
                        minimum: 0
                        maximum: 10000
                        description: Starts an hour (1/h). Only a gearmotor's factors
                          depend on it. If it is left out, 10 is assumed.
                      mounting:
                        type: string
                        enum:
                        - foot
                        - flange
                        description: Mounting. Allowed when `application` is shaft
                          or conveyor or hoist or pull or bulk_conveyor or screw or
                          elevator or travel or turntable or agitator.
                        default: foot
                      max_diameter_mm:
                        type: number
                        minimum: 10
                        maximum: 50000
                        description: Largest diameter (mm).
                        default: 800
                      max_pulley_diameter_mm:
                        type: number
                        minimum: 10
                        maximum: 50000
                        description: Largest pulley (mm).
                      max_belts:
                        type: integer
                        minimum: 1
                        maximum: 30
                        description: Most belts.
                        default: 8
                      max_strands:
                        type: integer
                        minimum: 1
                        maximum: 10
                        description: Most strands.
                        default: 3
                      belt_centre_distance_mm:
                        type: number
                        minimum: 10
                        maximum: 50000
                        description: Belt's centre distance (mm).
                      chain_centre_distance_mm:
                        type: number
                        minimum: 10
                        maximum: 50000
                        description: Chain's centre distance (mm).
                      chain_series:
                        type: string
                        enum:
                        - B
                        - A
                        description: Chain series.
                        default: B
                      allow_speed_up:
                        type: boolean
                        description: A stage may keep or raise the speed.
                        default: false
                      driver_shaft_mm:
                        type: number
                        minimum: 4
                        maximum: 1000
                        description: Driving shaft (mm). The motor's or the gearmotor's,
                          in place of the catalogue's.
                      driven_shaft_mm:
                        type: number
                        minimum: 4
                        maximum: 1000
                        description: Driven shaft (mm).
                      min_diameter_mm:
                        type: number
                        minimum: 10
                        maximum: 50000
                        description: Least diameter (mm).
                      torque_limiter:
                        type: boolean
                        description: A torque limiter protects the chain. Allowed
                          when `application` is shaft or conveyor or hoist or pull
                          or bulk_conveyor or screw or elevator or travel or turntable
                          or agitator.
                        default: false
                      belt_direction_deg:
                        type: number
                        minimum: -360
                        maximum: 360
                        description: 'Direction of the belt (°). Towards the driven
                          shaft: 0° is to the right, 90° is up. Allowed when `application`
                          is motor.'
                      chain_direction_deg:
                        type: number
                        minimum: -360
                        maximum: 360
                        description: 'Direction of the chain (°). Towards the driven
                          shaft: 0° is to the right, 90° is up. Allowed when `application`
                          is motor.'
                      bearing_span_mm:
                        type: number
                        minimum: 50
                        maximum: 5000
                        description: Distance between the bearings (mm). Allowed when
                          `application` is motor.
                        default: 300
                      overhang_mm:
                        type: number
                        minimum: 10
                        maximum: 1000
                        description: Overhang (mm). From a bearing to the middle of
                          its wheel. If empty, 80 mm, or what a wide wheel needs.
                          Allowed when `application` is motor.
                      driver:
                        type: string
                        enum:
                        - electric_motor
                        - multi_cylinder_engine
                        - single_cylinder_engine
                        description: Driver.
                        default: electric_motor
                      lubrication:
                        type: string
                        enum:
                        - adequate
                        - inadequate_clean
                        - inadequate_dirty
                        - none
                        description: Lubrication.
                      belt_duty:
                        type: string
                        enum:
                        - light
                        - medium
                        - heavy
                        - very_heavy
                        description: Belt duty.
                      starting_torque:
                        type: string
                        enum:
                        - normal
                        - high
                        description: Motor's starting torque.
                      service_factor:
                        type: number
                        minimum: 0.1
                        maximum: 20
                        description: Least service factor. If the customer asks for
                          one. Allowed when `application` is shaft or conveyor or
                          hoist or pull or bulk_conveyor or screw or elevator or travel
                          or turntable or agitator.
                      ambient_c:
                        type: number
                        minimum: -80
                        maximum: 200
                        description: Ambient temperature (°C). Allowed when `application`
                          is shaft or conveyor or hoist or pull or bulk_conveyor or
                          screw or elevator or travel or turntable or agitator. If
                          it is left out, 20 is assumed.
                      duty_cycle_percent:
                        type: number
                        minimum: 0.1
                        maximum: 100
                        description: Duty cycle (%). Allowed when `application` is
                          shaft or conveyor or hoist or pull or bulk_conveyor or screw
                          or elevator or travel or turntable or agitator.
                        default: 100
                      cycle_minutes:
                        type: number
                        minimum: 0.01
                        maximum: 1440
                        description: Length of a cycle (min). Pauses count only in
                          a cycle of at most 15 minutes. Allowed when `application`
                          is shaft or conveyor or hoist or pull or bulk_conveyor or
                          screw or elevator or travel or turntable or agitator.
                      starting_torque_nm:
                        type: number
                        minimum: 0.001
                        maximum: 10000000
                        description: Starting torque (Nm). Allowed when `application`
                          is shaft or conveyor or hoist or pull or bulk_conveyor or
                          screw or elevator or travel or turntable or agitator.
                      reversing:
                        type: boolean
                        description: Reverses under load. Allowed when `application`
                          is shaft or conveyor or hoist or pull or bulk_conveyor or
                          screw or elevator or travel or turntable or agitator.
                      load_inertia_kgm2:
                        type: number
                        minimum: 1.0e-06
                        maximum: 1000000000
                        description: Load's inertia (kg·m²). At the driven shaft.
                          It adds to a moving mass; for a turntable, give the whole.
                          Allowed when `application` is shaft or conveyor or hoist
                          or pull or bulk_conveyor or screw or elevator or travel
                          or turntable or agitator.
                      supply:
                        type: string
                        enum:
                        - mains
                        - inverter
                        description: Supply. Allowed when `application` is shaft or
                          conveyor or hoist or pull or bulk_conveyor or screw or elevator
                          or travel or turntable or agitator.
                        default: mains
                      ramp_s:
                        type: number
                        minimum: 0.01
                        maximum: 3600
                        description: Ramp time (s). Allowed when `application` is
                          shaft or conveyor or hoist or pull or bulk_conveyor or screw
                          or elevator or travel or turntable or agitator.
                      min_output_speed_rpm:
                        type: number
                        minimum: 0.01
                        maximum: 100000
                        description: Lowest speed (1/min). Allowed when `application`
                          is shaft or conveyor or hoist or pull or bulk_conveyor or
                          screw or elevator or travel or turntable or agitator.
                      forced_cooling:
                        type: boolean
                        description: Forced cooling. Allowed when `application` is
                          shaft or conveyor or hoist or pull or bulk_conveyor or screw
                          or elevator or travel or turntable or agitator.
                        default: false
                      brake:
                        type: boolean
                        description: Brake. Allowed when `application` is shaft or
                          conveyor or hoist or pull or bulk_conveyor or screw or elevator
                          or travel or turntable or agitator.
                      brake_torque_nm:
                        type: number
                        minimum: 0.01
                        maximum: 100000
                        description: Brake torque at the motor (Nm). Not at the output.
                          Leave it empty to get the range that passes. Allowed when
                          `application` is shaft or conveyor or hoist or pull or bulk_conveyor
                          or screw or elevator or travel or turntable or agitator.
                      backstop_torque_nm:
                        type: number
                        minimum: 0.01
                        maximum: 10000000
                        description: Backstop's torque at the output (Nm). Allowed
                          when `application` is shaft or conveyor or hoist or pull
                          or bulk_conveyor or screw or elevator or travel or turntable
                          or agitator.
                      adhesion:
                        type: number
                        minimum: 0.01
                        maximum: 2
                        description: Adhesion of the wheels. Allowed when `application`
                          is travel.
                      driven_share_percent:
                        type: number
                        minimum: 1
                        maximum: 100
                        description: Weight on driven wheels (%). Allowed when `application`
                          is travel.
                      motor_poles:
                        type: integer
                        minimum: 2
                        maximum: 8
                        description: Poles. Allowed when `application` is shaft or
                          conveyor or hoist or pull or bulk_conveyor or screw or elevator
                          or travel or turntable or agitator.
                      days_per_year:
                        type: number
                        minimum: 1
                        maximum: 366
                        description: Days a year. Allowed when `application` is shaft
                          or conveyor or hoist or pull or bulk_conveyor or screw or
                          elevator or travel or turntable or agitator.
                        default: 250
                      efficiency_class:
                        type: string
                        enum:
                        - IE2
                        - IE3
                        - IE4
                        description: Efficiency class. Allowed when `application`
                          is shaft or conveyor or hoist or pull or bulk_conveyor or
                          screw or elevator or travel or turntable or agitator.
                      energy_price_per_kwh:
                        type: number
                        minimum: 0.0001
                        maximum: 100000
                        description: Price of a kWh. The costs come out in its currency.
                          Allowed when `application` is shaft or conveyor or hoist
                          or pull or bulk_conveyor or screw or elevator or travel
                          or turntable or agitator.
                      voltage_v:
                        type: number
                        minimum: 100
                        maximum: 1000
                        description: Voltage (V). Allowed when `application` is shaft
                          or conveyor or hoist or pull or bulk_conveyor or screw or
                          elevator or travel or turntable or agitator.
                      supply_frequency_hz:
                        type: integer
                        minimum: 50
                        maximum: 60
                        description: Mains frequency (Hz). Allowed when `application`
                          is shaft or conveyor or hoist or pull or bulk_conveyor or
                          screw or elevator or travel or turntable or agitator.
                      protection_class:
                        type: string
                        enum:
                        - IP54
                        - IP55
                        - IP56
                        - IP65
                        - IP66
                        description: Protection class. Allowed when `application`
                          is shaft or conveyor or hoist or pull or bulk_conveyor or
                          screw or elevator or travel or turntable or agitator.
                      outdoors:
                        type: boolean
                        description: Outdoors. Allowed when `application` is shaft
                          or conveyor or hoist or pull or bulk_conveyor or screw or
                          elevator or travel or turntable or agitator.
                        default: false
                      dusty:
                        type: boolean
                        description: In dust. Allowed when `application` is shaft
                          or conveyor or hoist or pull or bulk_conveyor or screw or
                          elevator or travel or turntable or agitator.
                        default: false
                      ex_zone:
                        type: string
                        enum:
                        - '1'
                        - '2'
                        - '21'
                        - '22'
                        description: Explosion zone.
                      temperature_class:
                        type: string
                        enum:
                        - T1
                        - T2
                        - T3
                        - T4
                        - T5
                        - T6
                        description: Temperature class. Allowed when `application`
                          is shaft or conveyor or hoist or pull or bulk_conveyor or
                          screw or elevator or travel or turntable or agitator.
                      radial_load_n:
                        type: number
                        minimum: 0
                        maximum: 10000000
                        description: Radial load (N). Allowed when `application` is
                          shaft or conveyor or hoist or pull or bulk_conveyor or screw
                          or elevator or travel or turntable or agitator.
                      axial_load_n:
                        type: number
                        minimum: 0
                        maximum: 10000000
                        description: Axial load (N). Allowed when `application` is
                          shaft or conveyor or hoist or pull or bulk_conveyor or screw
                          or elevator or travel or turntable or agitator.
                      shaft_element:
                        type: string
                        enum:
                        - sprocket
                        - v_belt_pulley
                        - gear
                        - drum
                        - flexible_coupling
                        - rigid_coupling
                        description: On the shaft. Allowed when `application` is shaft
                          or conveyor or hoist or pull or bulk_conveyor or screw or
                          elevator or travel or turntable or agitator.
                      pitch_diameter_mm:
                        type: number
                        minimum: 5
                        maximum: 10000
                        description: Its pitch diameter (mm). Allowed when `application`
                          is shaft or conveyor or hoist or pull or bulk_conveyor or
                          screw or elevator or travel or turntable or agitator.
                      sprocket_teeth:
                        type: integer
                        minimum: 5
                        maximum: 500
                        description: Sprocket's teeth. Allowed when `application`
                          is shaft or conveyor or hoist or pull or bulk_conveyor or
                          screw or elevator or travel or turntable or agitator.
                      series:
                        type: string
                        description: Series. Allowed when `application` is shaft or
                          conveyor or hoist or pull or bulk_conveyor or screw or elevator
                          or travel or turntable or agitator.
                      output_shaft:
                        type: string
                        enum:
                        - horizontal
                        - vertical
                        description: Output shaft. Allowed when `application` is shaft
                          or conveyor or hoist or pull or bulk_conveyor or screw or
                          elevator or travel or turntable or agitator.
                      options:
                        type: array
                        items:
                          type: string
                        description: Options. Allowed when `application` is shaft
                          or conveyor or hoist or pull or bulk_conveyor or screw or
                          elevator or travel or turntable or agitator.
                      f1:
                        type: number
                        minimum: 0.1
                        maximum: 20
                        description: f1. Allowed when `application` is shaft or conveyor
                          or hoist or pull or bulk_conveyor or screw or elevator or
                          travel or turntable or agitator.
                      f2:
                        type: number
                        minimum: 0.1
                        maximum: 20
                        description: f2. Allowed when `application` is shaft or conveyor
                          or hoist or pull or bulk_conveyor or screw or elevator or
                          travel or turntable or agitator.
                      f3:
                        type: number
                        minimum: 0.1
                        maximum: 20
                        description: f3. Allowed when `application` is shaft or conveyor
                          or hoist or pull or bulk_conveyor or screw or elevator or
                          travel or turntable or agitator.
                      f4:
                        type: number
                        minimum: 0.1
                        maximum: 20
                        description: f4. Allowed when `application` is shaft or conveyor
                          or hoist or pull or bulk_conveyor or screw or elevator or
                          travel or turntable or agitator.
                      f5:
                        type: number
                        minimum: 0.1
                        maximum: 20
                        description: f5. Allowed when `application` is shaft or conveyor
                          or hoist or pull or bulk_conveyor or screw or elevator or
                          travel or turntable or agitator.
                      fz:
                        type: number
                        minimum: 0.1
                        maximum: 20
                        description: fz. Allowed when `application` is shaft or conveyor
                          or hoist or pull or bulk_conveyor or screw or elevator or
                          travel or turntable or agitator.
                      length_factor:
                        type: number
                        minimum: 1
                        maximum: 20
                        description: Conveyor length factor. Allowed when `application`
                          is bulk_conveyor.
                      c2:
                        type: number
                        minimum: 0.1
                        maximum: 20
                        description: c2.
                      shock_factor:
                        type: number
                        minimum: 1
                        maximum: 10
                        description: Shock factor Y.
                    additionalProperties: false
                required:
                - kind
                - input
                additionalProperties: false
                title: drive_train
            examples:
              SteppedGearbox:
                value:
                  kind: stepped_gearbox
                  input:
                    motor_speed_rpm: 710
                    min_speed_rpm: 224
                    max_speed_rpm: 710
                    phi: 1.25
                summary: stepped_gearbox
              Planetary:
                value:
                  kind: planetary
                  input:
                    ratio: 7
                    torque_nm: 500
                summary: planetary
              DriveTrain:
                value:
                  kind: drive_train
                  input:
                    torque_nm: 3000
                    output_speed_rpm: 5
                    load_class: I
                summary: drive_train
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/JobSummary'
          description: Accepted.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/jobs/{id}/:
    get:
      operationId: read_job
      summary: A job's progress and result
      parameters:
      - in: query
        name: currency
        schema:
          type: string
          enum:
          - EUR
          - HUF
        description: For staff. A customer has its own.
      - in: query
        name: detail
        schema:
          type: string
          enum:
          - brief
          - full
        description: '`brief` gives the steps of the selected solution alone.'
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: rank
        schema:
          type: string
          enum:
          - price
        description: The cheapest listed solution first.
      tags:
      - jobs
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: The job.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/jobs/{id}/cancel/:
    post:
      operationId: cancel_job
      summary: Cancel a job
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      tags:
      - jobs
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: The job.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/quotes/:
    get:
      operationId: quotes_list
      description: Every edit answers with the whole quote. What its state does not
        allow is a 409.
      summary: List quotes
      parameters:
      - in: query
        name: changed_since
        schema:
          type: string
          format: date-time
        description: changed since
      - in: query
        name: customer
        schema:
          type: integer
        description: customer
      - in: query
        name: expires_soon
        schema:
          type: boolean
        description: expires soon
      - in: query
        name: owner
        schema:
          type: integer
        description: owner
      - name: page
        required: false
        in: query
        description: A page number within the paginated result set.
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: search
        schema:
          type: string
        description: Search
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: 4b5ee608fe3d882b
          enum:
          - accepted
          - declined
          - draft
          - expired
          - issued
          - superseded
        description: |-
          status

          * `draft` - draft
          * `issued` - issued
          * `accepted` - accepted
          * `declined` - declined
          * `expired` - expired
          * `superseded` - superseded
      tags:
      - quotes
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedQuoteSummaryList'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
    post:
      operationId: quotes_create
      description: Every edit answers with the whole quote. What its state does not
        allow is a 409.
      summary: Start a draft
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: A retry with the same one, within 7 days, creates nothing new.
      tags:
      - quotes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ForCustomerRequest'
        required: true
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Quote'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/quotes/{id}/:
    get:
      operationId: quotes_retrieve
      description: The sales team also gets the fields that an edit answers with.
      summary: Read a quote
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-f-]{36}$
        required: true
      tags:
      - quotes
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OfferedQuote'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
    patch:
      operationId: quotes_partial_update
      description: Every edit answers with the whole quote. What its state does not
        allow is a 409.
      summary: Change a draft's heading
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-f-]{36}$
        required: true
      tags:
      - quotes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedQuoteEditRequest'
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Quote'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
    delete:
      operationId: quotes_destroy
      description: Every edit answers with the whole quote. What its state does not
        allow is a 409.
      summary: Discard a draft
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-f-]{36}$
        required: true
      tags:
      - quotes
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/quotes/{id}/accept/:
    post:
      operationId: quotes_accept_create
      description: A customer's key needs the scope `answer`, and gets only what a
        customer may see.
      summary: Accept for the customer
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-f-]{36}$
        required: true
      tags:
      - quotes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AcceptanceRequest'
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Quote'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/quotes/{id}/copy/:
    post:
      operationId: quotes_copy_create
      description: Every edit answers with the whole quote. What its state does not
        allow is a 409.
      summary: Copy for a customer
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-f-]{36}$
        required: true
      tags:
      - quotes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ForCustomerRequest'
        required: true
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Quote'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/quotes/{id}/decline/:
    post:
      operationId: quotes_decline_create
      description: A customer's key needs the scope `answer`, and gets only what a
        customer may see.
      summary: Decline for the customer
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-f-]{36}$
        required: true
      tags:
      - quotes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RefusalRequest'
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Quote'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/quotes/{id}/designs/:
    post:
      operationId: quotes_designs_create
      description: Every edit answers with the whole quote. What its state does not
        allow is a 409.
      summary: Add a design with its parts
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-f-]{36}$
        required: true
      tags:
      - quotes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewDesignRequest'
        required: true
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Quote'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/quotes/{id}/designs/{part}/:
    patch:
      operationId: quotes_designs_partial_update
      description: Every edit answers with the whole quote. What its state does not
        allow is a 409.
      summary: Change a design's sets, note, tag or place
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-f-]{36}$
        required: true
      - in: path
        name: part
        schema:
          type: integer
        required: true
      tags:
      - quotes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedDesignEditRequest'
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Quote'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
    delete:
      operationId: quotes_designs_destroy
      description: Every edit answers with the whole quote. What its state does not
        allow is a 409.
      summary: Remove a design with its parts
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-f-]{36}$
        required: true
      - in: path
        name: part
        schema:
          type: integer
        required: true
      tags:
      - quotes
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Quote'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/quotes/{id}/issue/:
    post:
      operationId: quotes_issue_create
      description: Every edit answers with the whole quote. What its state does not
        allow is a 409.
      summary: Check again, number and freeze a draft
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-f-]{36}$
        required: true
      tags:
      - quotes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/VersionedRequest'
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Quote'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/quotes/{id}/lines/:
    post:
      operationId: quotes_lines_create
      description: Every edit answers with the whole quote. What its state does not
        allow is a 409.
      summary: Add a free-text line
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-f-]{36}$
        required: true
      tags:
      - quotes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/LineEditRequest'
        required: true
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Quote'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/quotes/{id}/lines/{part}/:
    patch:
      operationId: quotes_lines_partial_update
      description: Every edit answers with the whole quote. What its state does not
        allow is a 409.
      summary: Change a line; of a design's part, only its terms
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-f-]{36}$
        required: true
      - in: path
        name: part
        schema:
          type: integer
        required: true
      tags:
      - quotes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedLineEditRequest'
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Quote'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
    delete:
      operationId: quotes_lines_destroy
      description: Every edit answers with the whole quote. What its state does not
        allow is a 409.
      summary: Remove a free-text line
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-f-]{36}$
        required: true
      - in: path
        name: part
        schema:
          type: integer
        required: true
      tags:
      - quotes
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Quote'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/quotes/{id}/link/:
    post:
      operationId: quotes_link_create
      description: Every edit answers with the whole quote. What its state does not
        allow is a 409.
      summary: Make the customer's link
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-f-]{36}$
        required: true
      tags:
      - quotes
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Quote'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
    delete:
      operationId: quotes_link_destroy
      description: Every edit answers with the whole quote. What its state does not
        allow is a 409.
      summary: Withdraw the customer's link
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-f-]{36}$
        required: true
      tags:
      - quotes
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Quote'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/quotes/{id}/open_rows/{part}/:
    delete:
      operationId: quotes_open_rows_destroy
      description: Every edit answers with the whole quote. What its state does not
        allow is a 409.
      summary: Drop an open row of a tender
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-f-]{36}$
        required: true
      - in: path
        name: part
        schema:
          type: integer
        required: true
      tags:
      - quotes
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Quote'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/quotes/{id}/pdf/:
    get:
      operationId: quotes_pdf_retrieve
      description: Every edit answers with the whole quote. What its state does not
        allow is a 409.
      summary: The PDF
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-f-]{36}$
        required: true
      tags:
      - quotes
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/quotes/{id}/revise/:
    post:
      operationId: quotes_revise_create
      description: Every edit answers with the whole quote. What its state does not
        allow is a 409.
      summary: Start the next revision
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-f-]{36}$
        required: true
      tags:
      - quotes
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Quote'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/quotes/{id}/send/:
    post:
      operationId: quotes_send_create
      description: Every edit answers with the whole quote. What its state does not
        allow is a 409.
      summary: Send by e-mail, with the PDF and a link
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-f-]{36}$
        required: true
      tags:
      - quotes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SendingRequest'
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Quote'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/quotes/{id}/xlsx/:
    get:
      operationId: quotes_xlsx_retrieve
      description: Every edit answers with the whole quote. What its state does not
        allow is a 409.
      summary: The lines as a workbook
      parameters:
      - in: path
        name: id
        schema:
          type: string
          pattern: ^[0-9a-f-]{36}$
        required: true
      tags:
      - quotes
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/quotes/requests/:
    post:
      operationId: quotes_requests_create
      description: For a customer's key. The quote can be read under this id once
        it is issued.
      summary: Ask the sales team for a quote
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: A retry with the same one, within 7 days, creates nothing new.
      tags:
      - quotes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/QuoteRequestRequest'
        required: true
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Requested'
          description: ''
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/selections/batch/:
    post:
      operationId: select_batch
      description: Each gets a result or an error. Its `check_request` gives the whole
        sheet.
      summary: Up to 1,000 selections
      parameters:
      - in: query
        name: currency
        schema:
          type: string
          enum:
          - EUR
          - HUF
        description: For staff. A customer has its own.
      tags:
      - selections
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                selections:
                  type: array
                  items:
                    oneOf:
                    - type: object
                      properties:
                        kind:
                          type: string
                          enum:
                          - belt
                        input:
                          type: object
                          properties:
                            power_kw:
                              type: number
                              minimum: 0.0001
                              maximum: 100000
                              description: Power (kW).
                            driver_speed_rpm:
                              type: number
                              minimum: 0.01
                              maximum: 100000
                              description: Driving speed (1/min).
                            driven_speed_rpm:
                              type: number
                              minimum: 0.01
                              maximum: 100000
                              description: Wanted driven speed (1/min).
                            speed_tolerance_percent:
                              type: number
                              minimum: 0
                              maximum: 25
                              description: Speed tolerance (%).
                              default: 3
                            machine:
                              type: string
                              description: Driven machine.
                            load_class:
                              type: string
                              enum:
                              - I
                              - II
                              - III
                              - IV
                              - V
                              - VI
                              description: Load class.
                            hours_per_day:
                              type: number
                              minimum: 0.01
                              maximum: 24
                              description: Hours a day (h). If it is left out, 8 is
                                assumed.
                            driver_shaft_mm:
                              type: number
                              minimum: 4
                              maximum: 1000
                              description: Driving shaft (mm). If empty, an electric
                                motor has a standard one's.
                            driven_shaft_mm:
                              type: number
                              minimum: 4
                              maximum: 1000
                              description: Driven shaft (mm).
                            min_diameter_mm:
                              type: number
                              minimum: 10
                              maximum: 50000
                              description: Least diameter (mm).
                            centre_distance_mm:
                              type: number
                              minimum: 10
                              maximum: 50000
                              description: Centre distance (mm).
                            centre_distance_tolerance_percent:
                              type: number
                              minimum: 0
                              maximum: 90
                              description: Its tolerance (%).
                              default: 10
                            max_diameter_mm:
                              type: number
                              minimum: 10
                              maximum: 50000
                              description: Largest diameter (mm).
                            max_belts:
                              type: integer
                              minimum: 1
                              maximum: 30
                              description: Most belts.
                              default: 8
                            section:
                              type: string
                              description: Section.
                            order:
                              type: string
                              enum:
                              - volume
                              - belts
                              - shaft_load
                              description: Prefer.
                              default: volume
                            driver:
                              type: string
                              enum:
                              - electric_motor
                              - multi_cylinder_engine
                              - single_cylinder_engine
                              description: Driver.
                              default: electric_motor
                            belt_duty:
                              type: string
                              enum:
                              - light
                              - medium
                              - heavy
                              - very_heavy
                              description: Belt duty.
                            starting_torque:
                              type: string
                              enum:
                              - normal
                              - high
                              description: Motor's starting torque.
                            belt_range:
                              type: string
                              description: Belt range.
                            ex_zone:
                              type: string
                              enum:
                              - '1'
                              - '2'
                              - '21'
                              - '22'
                              description: Explosion zone.
                            c1:
                              type: number
                              minimum: 0.1
                              maximum: 1
                              description: c1.
                            c2:
                              type: number
                              minimum: 0.1
                              maximum: 20
                              description: c2.
                            c3:
                              type: number
                              minimum: 0.1
                              maximum: 20
                              description: c3.
                            power_per_belt_kw:
                              type: number
                              minimum: 0.001
                              maximum: 1000
                              description: Power per belt (kW).
                          additionalProperties: false
                          required:
                          - power_kw
                          - driver_speed_rpm
                          - driven_speed_rpm
                      required:
                      - kind
                      - input
                      additionalProperties: false
                      title: belt
                    - type: object
                      properties:
                        kind:
                          type: string
                          enum:
                          - chain
                        input:
                          type: object
                          properties:
                            power_kw:
                              type: number
                              minimum: 0.0001
                              maximum: 100000
                              description: Power (kW).
                            driver_speed_rpm:
                              type: number
                              minimum: 0.01
                              maximum: 100000
                              description: Driving speed (1/min).
                            driven_speed_rpm:
                              type: number
                              minimum: 0.01
                              maximum: 100000
                              description: Wanted driven speed (1/min).
                            speed_tolerance_percent:
                              type: number
                              minimum: 0
                              maximum: 25
                              description: Speed tolerance (%).
                              default: 3
                            machine:
                              type: string
                              description: Driven machine.
                            load_class:
                              type: string
                              enum:
                              - I
                              - II
                              - III
                              - IV
                              - V
                              - VI
                              description: Load class.
                            driver:
                              type: string
                              enum:
                              - electric_motor
                              - multi_cylinder_engine
                              - single_cylinder_engine
                              description: Driver.
                              default: electric_motor
                            lubrication:
                              type: string
                              enum:
                              - adequate
                              - inadequate_clean
                              - inadequate_dirty
                              - none
                              description: Lubrication.
                            driver_shaft_mm:
                              type: number
                              minimum: 4
                              maximum: 1000
                              description: Driving shaft (mm). If empty, an electric
                                motor has a standard one's.
                            driven_shaft_mm:
                              type: number
                              minimum: 4
                              maximum: 1000
                              description: Driven shaft (mm).
                            min_diameter_mm:
                              type: number
                              minimum: 10
                              maximum: 50000
                              description: Least diameter (mm).
                            centre_distance_mm:
                              type: number
                              minimum: 10
                              maximum: 50000
                              description: Centre distance (mm).
                            centre_distance_pitches:
                              type: number
                              minimum: 1
                              maximum: 500
                              description: Centre distance in pitches. Instead of
                                millimetres.
                            max_diameter_mm:
                              type: number
                              minimum: 10
                              maximum: 50000
                              description: Largest diameter (mm).
                            max_strands:
                              type: integer
                              minimum: 1
                              maximum: 10
                              description: Most strands.
                              default: 3
                            driver_teeth:
                              type: integer
                              minimum: 9
                              maximum: 250
                              description: Driving teeth.
                            driven_teeth:
                              type: integer
                              minimum: 9
                              maximum: 250
                              description: Driven teeth.
                            series:
                              type: string
                              enum:
                              - B
                              - A
                              description: Chain series.
                              default: B
                            ex_zone:
                              type: string
                              enum:
                              - '1'
                              - '2'
                              - '21'
                              - '22'
                              description: Explosion zone.
                            hours_per_day:
                              type: number
                              minimum: 0.01
                              maximum: 24
                              description: Hours a day (h). The chain's ratings do
                                not depend on it. If it is left out, 8 is assumed.
                            shock_factor:
                              type: number
                              minimum: 1
                              maximum: 10
                              description: Shock factor Y.
                            service_factor:
                              type: number
                              minimum: 0.1
                              maximum: 20
                              description: Service factor.
                            application_factor:
                              type: number
                              minimum: 0.1
                              maximum: 20
                              description: Application factor.
                            f2:
                              type: number
                              minimum: 0.1
                              maximum: 20
                              description: f2.
                            f3:
                              type: number
                              minimum: 0.1
                              maximum: 20
                              description: f3.
                            f4:
                              type: number
                              minimum: 0.1
                              maximum: 20
                              description: f4.
                            f5:
                              type: number
                              minimum: 0.1
                              maximum: 20
                              description: f5.
                            lambda:
                              type: number
                              minimum: 0.1
                              maximum: 2
                              description: Friction path factor.
                            lambda_shock:
                              type: number
                              minimum: 0.1
                              maximum: 2
                              description: Shock allowance.
                            strand_factor:
                              type: number
                              minimum: 0.1
                              maximum: 10
                              description: Strand factor.
                            base_pressure_mpa:
                              type: number
                              minimum: 0.1
                              maximum: 200
                              description: Base bearing pressure (MPa).
                            breaking_load_kn:
                              type: number
                              minimum: 0.1
                              maximum: 10000
                              description: Breaking load (kN).
                            mass_kg_m:
                              type: number
                              minimum: 0.01
                              maximum: 500
                              description: Mass per metre (kg/m).
                          additionalProperties: false
                          required:
                          - power_kw
                          - driver_speed_rpm
                      required:
                      - kind
                      - input
                      additionalProperties: false
                      title: chain
                    - type: object
                      properties:
                        kind:
                          type: string
                          enum:
                          - gearmotor
                        input:
                          type: object
                          properties:
                            application:
                              type: string
                              enum:
                              - shaft
                              - conveyor
                              - hoist
                              - pull
                              - bulk_conveyor
                              - screw
                              - elevator
                              - travel
                              - turntable
                              - agitator
                              description: Load given by.
                              default: shaft
                            power_kw:
                              type: number
                              minimum: 0.0001
                              maximum: 100000
                              description: Power (kW). Allowed when `application`
                                is shaft.
                            torque_nm:
                              type: number
                              minimum: 0.001
                              maximum: 10000000
                              description: Torque (Nm). Allowed when `application`
                                is shaft.
                            output_speed_rpm:
                              type: number
                              minimum: 0.01
                              maximum: 100000
                              description: Output speed (1/min). Required when `application`
                                is shaft or screw or turntable or agitator.
                            pull_n:
                              type: number
                              minimum: 0.1
                              maximum: 10000000
                              description: Pull (N). Required when `application` is
                                pull.
                            throughput_t_h:
                              type: number
                              minimum: 0.001
                              maximum: 50000
                              description: Throughput (t/h). Required when `application`
                                is bulk_conveyor or screw or elevator.
                            mass_kg:
                              type: number
                              minimum: 0.1
                              maximum: 1000000
                              description: Moving mass (kg). Required when `application`
                                is conveyor or hoist or travel or turntable. Allowed
                                when it is pull or elevator.
                            speed_m_s:
                              type: number
                              minimum: 0.001
                              maximum: 50
                              description: Speed (m/s). Required when `application`
                                is conveyor or hoist or pull or bulk_conveyor or elevator
                                or travel.
                            drum_diameter_mm:
                              type: number
                              minimum: 10
                              maximum: 10000
                              description: Drum or wheel diameter (mm). Required when
                                `application` is conveyor or hoist or pull or bulk_conveyor
                                or elevator or travel.
                            falls:
                              type: integer
                              minimum: 1
                              maximum: 24
                              description: Falls of rope. Allowed when `application`
                                is hoist. If it is left out, 1 is assumed.
                            rope_ends:
                              type: integer
                              minimum: 1
                              maximum: 2
                              description: Ropes on the drum. 2 where the drum winds
                                both ends of the rope. Allowed when `application`
                                is hoist.
                            counterweight_kg:
                              type: number
                              minimum: 0
                              maximum: 1000000
                              description: Counterweight (kg). Allowed when `application`
                                is hoist.
                            empty_mass_kg:
                              type: number
                              minimum: 0
                              maximum: 1000000
                              description: Mass when empty (kg). Allowed when `application`
                                is hoist.
                            length_m:
                              type: number
                              minimum: 0.1
                              maximum: 20000
                              description: Conveying length (m). Required when `application`
                                is bulk_conveyor or screw.
                            lift_m:
                              type: number
                              minimum: -2000
                              maximum: 2000
                              description: Lift (m). Allowed when `application` is
                                bulk_conveyor or screw or elevator. If it is left
                                out, 0 is assumed.
                            belt_width_mm:
                              type: number
                              minimum: 100
                              maximum: 4000
                              description: Belt width (mm). It gives the usual masses
                                of the belt and the rollers, unless you know them.
                                Allowed when `application` is bulk_conveyor.
                            belt_mass_kg_m:
                              type: number
                              minimum: 0.01
                              maximum: 500
                              description: Belt's mass (kg/m). Allowed when `application`
                                is bulk_conveyor.
                            roller_mass_kg_m:
                              type: number
                              minimum: 0
                              maximum: 1000
                              description: Rollers' turning mass (kg/m). Allowed when
                                `application` is bulk_conveyor.
                            special_resistance_n:
                              type: number
                              minimum: 0
                              maximum: 10000000
                              description: Drag of skirts and cleaners (N). With ploughs
                                and trippers. Give 0 if there are none. Allowed when
                                `application` is bulk_conveyor.
                            screw_diameter_mm:
                              type: number
                              minimum: 10
                              maximum: 5000
                              description: Screw diameter (mm). Required when `application`
                                is screw.
                            bulk_density_kg_m3:
                              type: number
                              minimum: 10
                              maximum: 20000
                              description: Bulk density (kg/m³). Allowed when `application`
                                is screw.
                            journal_diameter_mm:
                              type: number
                              minimum: 1
                              maximum: 2000
                              description: Axle diameter (mm). Required when `application`
                                is travel.
                            table_diameter_mm:
                              type: number
                              minimum: 10
                              maximum: 50000
                              description: Table diameter (mm). Allowed when `application`
                                is turntable.
                            bearing_diameter_mm:
                              type: number
                              minimum: 1
                              maximum: 50000
                              description: Bearing diameter (mm). Required when `application`
                                is turntable.
                            impeller_diameter_mm:
                              type: number
                              minimum: 10
                              maximum: 20000
                              description: Impeller diameter (mm). Required when `application`
                                is agitator.
                            friction:
                              type: number
                              minimum: 0.001
                              maximum: 2
                              description: Friction coefficient. Required when `application`
                                is conveyor or travel or turntable. Allowed when it
                                is bulk_conveyor.
                            rolling_friction_mm:
                              type: number
                              minimum: 0
                              maximum: 100
                              description: Lever arm of rolling friction (mm). Required
                                when `application` is travel.
                            flange_friction:
                              type: number
                              minimum: 0
                              maximum: 0.2
                              description: Flange friction. Required when `application`
                                is travel.
                            resistance_factor:
                              type: number
                              minimum: 0.5
                              maximum: 20
                              description: Material's resistance. Required when `application`
                                is screw.
                            power_number:
                              type: number
                              minimum: 0.01
                              maximum: 100
                              description: Power number. Required when `application`
                                is agitator.
                            density_kg_m3:
                              type: number
                              minimum: 100
                              maximum: 20000
                              description: Density (kg/m³). Required when `application`
                                is agitator.
                            incline_deg:
                              type: number
                              minimum: -90
                              maximum: 90
                              description: Incline (°). Negative when it runs downhill.
                                A slope can also be typed in per cent or ‰. Allowed
                                when `application` is conveyor or travel. If it is
                                left out, 0 is assumed.
                            wind_area_m2:
                              type: number
                              minimum: 0
                              maximum: 10000
                              description: Area in the wind (m²). Outdoors, with the
                                load's. Give 0 if it is sheltered. Allowed when `application`
                                is travel.
                            drives:
                              type: integer
                              minimum: 1
                              maximum: 64
                              description: Number of drives. Allowed when `application`
                                is travel.
                              default: 1
                            machine_efficiency:
                              type: number
                              minimum: 0.05
                              maximum: 1
                              description: Machine's efficiency. If empty, 0.95; for
                                a screw or an agitator, 1. Allowed when `application`
                                is conveyor or hoist or pull or bulk_conveyor or screw
                                or elevator or travel or turntable or agitator.
                            machine:
                              type: string
                              description: Driven machine.
                            load_class:
                              type: string
                              enum:
                              - I
                              - II
                              - III
                              - IV
                              - V
                              - VI
                              description: Load class.
                            hours_per_day:
                              type: number
                              minimum: 0.01
                              maximum: 24
                              description: Hours a day (h). If it is left out, 8 is
                                assumed.
                            starts_per_hour:
                              type: number
                              minimum: 0
                              maximum: 10000
                              description: Starts an hour (1/h). If it is left out,
                                10 is assumed.
                            mounting:
                              type: string
                              enum:
                              - foot
                              - flange
                              description: Mounting.
                              default: foot
                            driver:
                              type: string
                              enum:
                              - electric_motor
                              - multi_cylinder_engine
                              - single_cylinder_engine
                              description: Driver.
                              default: electric_motor
                            service_factor:
                              type: number
                              minimum: 0.1
                              maximum: 20
                              description: Least service factor. If the customer asks
                                for one.
                            ambient_c:
                              type: number
                              minimum: -80
                              maximum: 200
                              description: Ambient temperature (°C). If it is left
                                out, 20 is assumed.
                            duty_cycle_percent:
                              type: number
                              minimum: 0.1
                              maximum: 100
                              description: Duty cycle (%).
                              default: 100
                            cycle_minutes:
                              type: number
                              minimum: 0.01
                              maximum: 1440
                              description: Length of a cycle (min). Pauses count only
                                in a cycle of at most 15 minutes.
                            starting_torque_nm:
                              type: number
                              minimum: 0.001
                              maximum: 10000000
                              description: Starting torque (Nm).
                            reversing:
                              type: boolean
                              description: Reverses under load.
                            load_inertia_kgm2:
                              type: number
                              minimum: 1.0e-06
                              maximum: 1000000000
                              description: Load's inertia (kg·m²). At the driven shaft.
                                It adds to a moving mass; for a turntable, give the
                                whole.
                            supply:
                              type: string
                              enum:
                              - mains
                              - inverter
                              description: Supply.
                              default: mains
                            ramp_s:
                              type: number
                              minimum: 0.01
                              maximum: 3600
                              description: Ramp time (s).
                            min_output_speed_rpm:
                              type: number
                              minimum: 0.01
                              maximum: 100000
                              description: Lowest speed (1/min).
                            forced_cooling:
                              type: boolean
                              description: Forced cooling.
                              default: false
                            brake:
                              type: boolean
                              description: Brake.
                            brake_torque_nm:
                              type: number
                              minimum: 0.01
                              maximum: 100000
                              description: Brake torque at the motor (Nm). Not at
                                the output. Leave it empty to get the range that passes.
                            backstop_torque_nm:
                              type: number
                              minimum: 0.01
                              maximum: 10000000
                              description: Backstop's torque at the output (Nm).
                            adhesion:
                              type: number
                              minimum: 0.01
                              maximum: 2
                              description: Adhesion of the wheels. Allowed when `application`
                                is travel.
                            driven_share_percent:
                              type: number
                              minimum: 1
                              maximum: 100
                              description: Weight on driven wheels (%). Allowed when
                                `application` is travel.
                            motor_poles:
                              type: integer
                              minimum: 2
                              maximum: 8
                              description: Poles.
                            days_per_year:
                              type: number
                              minimum: 1
                              maximum: 366
                              description: Days a year.
                              default: 250
                            efficiency_class:
                              type: string
                              enum:
                              - IE2
                              - IE3
                              - IE4
                              description: Efficiency class.
                            energy_price_per_kwh:
                              type: number
                              minimum: 0.0001
                              maximum: 100000
                              description: Price of a kWh. The costs come out in its
                                currency.
                            voltage_v:
                              type: number
                              minimum: 100
                              maximum: 1000
                              description: Voltage (V).
                            supply_frequency_hz:
                              type: integer
                              minimum: 50
                              maximum: 60
                              description: Mains frequency (Hz).
                            protection_class:
                              type: string
                              enum:
                              - IP54
                              - IP55
                              - IP56
                              - IP65
                              - IP66
                              description: Protection class.
                            outdoors:
                              type: boolean
                              description: Outdoors.
                              default: false
                            dusty:
                              type: boolean
                              description: In dust.
                              default: false
                            ex_zone:
                              type: string
                              enum:
                              - '1'
                              - '2'
                              - '21'
                              - '22'
                              description: Explosion zone.
                            temperature_class:
                              type: string
                              enum:
                              - T1
                              - T2
                              - T3
                              - T4
                              - T5
                              - T6
                              description: Temperature class.
                            radial_load_n:
                              type: number
                              minimum: 0
                              maximum: 10000000
                              description: Radial load (N).
                            axial_load_n:
                              type: number
                              minimum: 0
                              maximum: 10000000
                              description: Axial load (N).
                            shaft_element:
                              type: string
                              enum:
                              - sprocket
                              - v_belt_pulley
                              - gear
                              - drum
                              - flexible_coupling
                              - rigid_coupling
                              description: On the shaft.
                            pitch_diameter_mm:
                              type: number
                              minimum: 5
                              maximum: 10000
                              description: Its pitch diameter (mm).
                            sprocket_teeth:
                              type: integer
                              minimum: 5
                              maximum: 500
                              description: Sprocket's teeth.
                            series:
                              type: string
                              description: Series.
                            output_shaft:
                              type: string
                              enum:
                              - horizontal
                              - vertical
                              description: Output shaft.
                            options:
                              type: array
                              items:
                                type: string
                              description: Options.
                            speed_tolerance_percent:
                              type: number
                              minimum: 0
                              maximum: 100
                              description: Speed tolerance (%). If it is left out,
                                13 is assumed.
                            f1:
                              type: number
                              minimum: 0.1
                              maximum: 20
                              description: f1.
                            f2:
                              type: number
                              minimum: 0.1
                              maximum: 20
                              description: f2.
                            f3:
                              type: number
                              minimum: 0.1
                              maximum: 20
                              description: f3.
                            f4:
                              type: number
                              minimum: 0.1
                              maximum: 20
                              description: f4.
                            f5:
                              type: number
                              minimum: 0.1
                              maximum: 20
                              description: f5.
                            fz:
                              type: number
                              minimum: 0.1
                              maximum: 20
                              description: fz.
                            length_factor:
                              type: number
                              minimum: 1
                              maximum: 20
                              description: Conveyor length factor. Allowed when `application`
                                is bulk_conveyor.
                          additionalProperties: false
                      required:
                      - kind
                      - input
                      additionalProperties: false
                      title: gearmotor
                  maxItems: 1000
              required:
              - selections
              additionalProperties: false
            examples:
              Example:
                value:
                  selections:
                  - kind: belt
                    input:
                      power_kw: 45
                      driver_speed_rpm: 1450
                      machine: circulating_pump
                      driven_speed_rpm: 580
                  - kind: chain
                    input:
                      power_kw: 7.5
                      driver_speed_rpm: 300
                      machine: belt_conveyor_bulk
                      driven_speed_rpm: 100
                  - kind: gearmotor
                    input:
                      output_speed_rpm: 100
                      power_kw: 10
                      machine: belt_conveyor_bulk
                      hours_per_day: 16
                      starts_per_hour: 2
                      mounting: flange
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                type: object
                properties:
                  results:
                    type: array
                    items:
                      type: object
                      properties:
                        result:
                          type: object
                          properties:
                            verdict:
                              $ref: '#/components/schemas/Verdict'
                            selected:
                              type: object
                              properties:
                                designation:
                                  type: string
                                values:
                                  type: object
                                  description: Flat. A name ends in its unit.
                                assumptions:
                                  type: array
                                  items:
                                    $ref: '#/components/schemas/Assumption'
                                check_request:
                                  type: object
                                  description: Gives this solution at the check's
                                    route.
                                price:
                                  type: object
                                  properties:
                                    currency:
                                      type: string
                                    net:
                                      type: string
                                      nullable: true
                                    sample:
                                      type: boolean
                                  required:
                                  - currency
                                  - net
                                  - sample
                                  description: Only for a caller who may see prices.
                                    `net` is null unless every part has one.
                                  nullable: true
                              required:
                              - designation
                              - values
                              - assumptions
                              - check_request
                              - price
                              nullable: true
                            notes:
                              type: array
                              items:
                                $ref: '#/components/schemas/Note'
                          required:
                          - verdict
                          - selected
                          - notes
                          nullable: true
                        error:
                          type: object
                          properties:
                            code:
                              type: string
                            message:
                              type: string
                            errors:
                              type: array
                              items:
                                type: object
                                properties:
                                  field:
                                    type: string
                                  code:
                                    type: string
                                  message:
                                    type: string
                                required:
                                - field
                                - code
                                - message
                          required:
                          - code
                          - message
                          - errors
                          nullable: true
                      required:
                      - result
                      - error
                  catalogue_revision:
                    type: integer
                required:
                - results
                - catalogue_revision
          description: The results.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/selections/belt/:
    post:
      operationId: select_belt
      description: Every narrow section, pair of pulleys and length, searched by DIN
        7753.
      summary: Design a V-belt drive
      parameters:
      - in: query
        name: currency
        schema:
          type: string
          enum:
          - EUR
          - HUF
        description: For staff. A customer has its own.
      - in: query
        name: detail
        schema:
          type: string
          enum:
          - brief
          - full
        description: '`brief` gives the steps of the selected solution alone.'
      - in: query
        name: rank
        schema:
          type: string
          enum:
          - price
        description: The cheapest listed solution first.
      tags:
      - selections
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                power_kw:
                  type: number
                  minimum: 0.0001
                  maximum: 100000
                  description: Power (kW).
                driver_speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Driving speed (1/min).
                driven_speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Wanted driven speed (1/min).
                speed_tolerance_percent:
                  type: number
                  minimum: 0
                  maximum: 25
                  description: Speed tolerance (%).
                  default: 3
                machine:
                  type: string
                  description: Driven machine.
                load_class:
                  type: string
                  enum:
                  - I
                  - II
                  - III
                  - IV
                  - V
                  - VI
                  description: Load class.
                hours_per_day:
                  type: number
                  minimum: 0.01
                  maximum: 24
                  description: Hours a day (h). If it is left out, 8 is assumed.
                driver_shaft_mm:
                  type: number
                  minimum: 4
                  maximum: 1000
                  description: Driving shaft (mm). If empty, an electric motor has
                    a standard one's.
                driven_shaft_mm:
                  type: number
                  minimum: 4
                  maximum: 1000
                  description: Driven shaft (mm).
                min_diameter_mm:
                  type: number
                  minimum: 10
                  maximum: 50000
                  description: Least diameter (mm).
                centre_distance_mm:
                  type: number
                  minimum: 10
                  maximum: 50000
                  description: Centre distance (mm).
                centre_distance_tolerance_percent:
                  type: number
                  minimum: 0
                  maximum: 90
                  description: Its tolerance (%).
                  default: 10
                max_diameter_mm:
                  type: number
                  minimum: 10
                  maximum: 50000
                  description: Largest diameter (mm).
                max_belts:
                  type: integer
                  minimum: 1
                  maximum: 30
                  description: Most belts.
                  default: 8
                section:
                  type: string
                  description: Section.
                order:
                  type: string
                  enum:
                  - volume
                  - belts
                  - shaft_load
                  description: Prefer.
                  default: volume
                driver:
                  type: string
                  enum:
                  - electric_motor
                  - multi_cylinder_engine
                  - single_cylinder_engine
                  description: Driver.
                  default: electric_motor
                belt_duty:
                  type: string
                  enum:
                  - light
                  - medium
                  - heavy
                  - very_heavy
                  description: Belt duty.
                starting_torque:
                  type: string
                  enum:
                  - normal
                  - high
                  description: Motor's starting torque.
                belt_range:
                  type: string
                  description: Belt range.
                ex_zone:
                  type: string
                  enum:
                  - '1'
                  - '2'
                  - '21'
                  - '22'
                  description: Explosion zone.
                c1:
                  type: number
                  minimum: 0.1
                  maximum: 1
                  description: c1.
                c2:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: c2.
                c3:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: c3.
                power_per_belt_kw:
                  type: number
                  minimum: 0.001
                  maximum: 1000
                  description: Power per belt (kW).
              additionalProperties: false
              required:
              - power_kw
              - driver_speed_rpm
              - driven_speed_rpm
            examples:
              Example:
                value:
                  power_kw: 45
                  driver_speed_rpm: 1450
                  machine: circulating_pump
                  driven_speed_rpm: 580
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Selection'
          description: The result.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/selections/chain/:
    post:
      operationId: select_chain
      description: The smallest chain that holds, with one, two and three strands.
      summary: Design a roller chain drive
      parameters:
      - in: query
        name: currency
        schema:
          type: string
          enum:
          - EUR
          - HUF
        description: For staff. A customer has its own.
      - in: query
        name: detail
        schema:
          type: string
          enum:
          - brief
          - full
        description: '`brief` gives the steps of the selected solution alone.'
      - in: query
        name: rank
        schema:
          type: string
          enum:
          - price
        description: The cheapest listed solution first.
      tags:
      - selections
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                power_kw:
                  type: number
                  minimum: 0.0001
                  maximum: 100000
                  description: Power (kW).
                driver_speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Driving speed (1/min).
                driven_speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Wanted driven speed (1/min).
                speed_tolerance_percent:
                  type: number
                  minimum: 0
                  maximum: 25
                  description: Speed tolerance (%).
                  default: 3
                machine:
                  type: string
                  description: Driven machine.
                load_class:
                  type: string
                  enum:
                  - I
                  - II
                  - III
                  - IV
                  - V
                  - VI
                  description: Load class.
                driver:
                  type: string
                  enum:
                  - electric_motor
                  - multi_cylinder_engine
                  - single_cylinder_engine
                  description: Driver.
                  default: electric_motor
                lubrication:
                  type: string
                  enum:
                  - adequate
                  - inadequate_clean
                  - inadequate_dirty
                  - none
                  description: Lubrication.
                driver_shaft_mm:
                  type: number
                  minimum: 4
                  maximum: 1000
                  description: Driving shaft (mm). If empty, an electric motor has
                    a standard one's.
                driven_shaft_mm:
                  type: number
                  minimum: 4
                  maximum: 1000
                  description: Driven shaft (mm).
                min_diameter_mm:
                  type: number
                  minimum: 10
                  maximum: 50000
                  description: Least diameter (mm).
                centre_distance_mm:
                  type: number
                  minimum: 10
                  maximum: 50000
                  description: Centre distance (mm).
                centre_distance_pitches:
                  type: number
                  minimum: 1
                  maximum: 500
                  description: Centre distance in pitches. Instead of millimetres.
                max_diameter_mm:
                  type: number
                  minimum: 10
                  maximum: 50000
                  description: Largest diameter (mm).
                max_strands:
                  type: integer
                  minimum: 1
                  maximum: 10
                  description: Most strands.
                  default: 3
                driver_teeth:
                  type: integer
                  minimum: 9
                  maximum: 250
                  description: Driving teeth.
                driven_teeth:
                  type: integer
                  minimum: 9
                  maximum: 250
                  description: Driven teeth.
                series:
                  type: string
                  enum:
                  - B
                  - A
                  description: Chain series.
                  default: B
                ex_zone:
                  type: string
                  enum:
                  - '1'
                  - '2'
                  - '21'
                  - '22'
                  description: Explosion zone.
                hours_per_day:
                  type: number
                  minimum: 0.01
                  maximum: 24
                  description: Hours a day (h). The chain's ratings do not depend
                    on it. If it is left out, 8 is assumed.
                shock_factor:
                  type: number
                  minimum: 1
                  maximum: 10
                  description: Shock factor Y.
                service_factor:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: Service factor.
                application_factor:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: Application factor.
                f2:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: f2.
                f3:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: f3.
                f4:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: f4.
                f5:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: f5.
                lambda:
                  type: number
                  minimum: 0.1
                  maximum: 2
                  description: Friction path factor.
                lambda_shock:
                  type: number
                  minimum: 0.1
                  maximum: 2
                  description: Shock allowance.
                strand_factor:
                  type: number
                  minimum: 0.1
                  maximum: 10
                  description: Strand factor.
                base_pressure_mpa:
                  type: number
                  minimum: 0.1
                  maximum: 200
                  description: Base bearing pressure (MPa).
                breaking_load_kn:
                  type: number
                  minimum: 0.1
                  maximum: 10000
                  description: Breaking load (kN).
                mass_kg_m:
                  type: number
                  minimum: 0.01
                  maximum: 500
                  description: Mass per metre (kg/m).
              additionalProperties: false
              required:
              - power_kw
              - driver_speed_rpm
            examples:
              Example:
                value:
                  power_kw: 7.5
                  driver_speed_rpm: 300
                  machine: belt_conveyor_bulk
                  driven_speed_rpm: 100
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Selection'
          description: The result.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
  /api/v1/selections/gearmotor/:
    post:
      operationId: select_gearmotor
      description: The smallest adequate unit for a load and a duty, with the proof.
      summary: Select a gearmotor
      parameters:
      - in: query
        name: currency
        schema:
          type: string
          enum:
          - EUR
          - HUF
        description: For staff. A customer has its own.
      - in: query
        name: detail
        schema:
          type: string
          enum:
          - brief
          - full
        description: '`brief` gives the steps of the selected solution alone.'
      - in: query
        name: rank
        schema:
          type: string
          enum:
          - price
        description: The cheapest listed solution first.
      tags:
      - selections
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                application:
                  type: string
                  enum:
                  - shaft
                  - conveyor
                  - hoist
                  - pull
                  - bulk_conveyor
                  - screw
                  - elevator
                  - travel
                  - turntable
                  - agitator
                  description: Load given by.
                  default: shaft
                power_kw:
                  type: number
                  minimum: 0.0001
                  maximum: 100000
                  description: Power (kW). Allowed when `application` is shaft.
                torque_nm:
                  type: number
                  minimum: 0.001
                  maximum: 10000000
                  description: Torque (Nm). Allowed when `application` is shaft.
                output_speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Output speed (1/min). Required when `application` is
                    shaft or screw or turntable or agitator.
                pull_n:
                  type: number
                  minimum: 0.1
                  maximum: 10000000
                  description: Pull (N). Required when `application` is pull.
                throughput_t_h:
                  type: number
                  minimum: 0.001
                  maximum: 50000
                  description: Throughput (t/h). Required when `application` is bulk_conveyor
                    or screw or elevator.
                mass_kg:
                  type: number
                  minimum: 0.1
                  maximum: 1000000
                  description: Moving mass (kg). Required when `application` is conveyor
                    or hoist or travel or turntable. Allowed when it is pull or elevator.
                speed_m_s:
                  type: number
                  minimum: 0.001
                  maximum: 50
                  description: Speed (m/s). Required when `application` is conveyor
                    or hoist or pull or bulk_conveyor or elevator or travel.
                drum_diameter_mm:
                  type: number
                  minimum: 10
                  maximum: 10000
                  description: Drum or wheel diameter (mm). Required when `application`
                    is conveyor or hoist or pull or bulk_conveyor or elevator or travel.
                falls:
                  type: integer
                  minimum: 1
                  maximum: 24
                  description: Falls of rope. Allowed when `application` is hoist.
                    If it is left out, 1 is assumed.
                rope_ends:
                  type: integer
                  minimum: 1
                  maximum: 2
                  description: Ropes on the drum. 2 where the drum winds both ends
                    of the rope. Allowed when `application` is hoist.
                counterweight_kg:
                  type: number
                  minimum: 0
                  maximum: 1000000
                  description: Counterweight (kg). Allowed when `application` is hoist.
                empty_mass_kg:
                  type: number
                  minimum: 0
                  maximum: 1000000
                  description: Mass when empty (kg). Allowed when `application` is
                    hoist.
                length_m:
                  type: number
                  minimum: 0.1
                  maximum: 20000
                  description: Conveying length (m). Required when `application` is
                    bulk_conveyor or screw.
                lift_m:
                  type: number
                  minimum: -2000
                  maximum: 2000
                  description: Lift (m). Allowed when `application` is bulk_conveyor
                    or screw or elevator. If it is left out, 0 is assumed.
                belt_width_mm:
                  type: number
                  minimum: 100
                  maximum: 4000
                  description: Belt width (mm). It gives the usual masses of the belt
                    and the rollers, unless you know them. Allowed when `application`
                    is bulk_conveyor.
                belt_mass_kg_m:
                  type: number
                  minimum: 0.01
                  maximum: 500
                  description: Belt's mass (kg/m). Allowed when `application` is bulk_conveyor.
                roller_mass_kg_m:
                  type: number
                  minimum: 0
                  maximum: 1000
                  description: Rollers' turning mass (kg/m). Allowed when `application`
                    is bulk_conveyor.
                special_resistance_n:
                  type: number
                  minimum: 0
                  maximum: 10000000
                  description: Drag of skirts and cleaners (N). With ploughs and trippers.
                    Give 0 if there are none. Allowed when `application` is bulk_conveyor.
                screw_diameter_mm:
                  type: number
                  minimum: 10
                  maximum: 5000
                  description: Screw diameter (mm). Required when `application` is
                    screw.
                bulk_density_kg_m3:
                  type: number
                  minimum: 10
                  maximum: 20000
                  description: Bulk density (kg/m³). Allowed when `application` is
                    screw.
                journal_diameter_mm:
                  type: number
                  minimum: 1
                  maximum: 2000
                  description: Axle diameter (mm). Required when `application` is
                    travel.
                table_diameter_mm:
                  type: number
                  minimum: 10
                  maximum: 50000
                  description: Table diameter (mm). Allowed when `application` is
                    turntable.
                bearing_diameter_mm:
                  type: number
                  minimum: 1
                  maximum: 50000
                  description: Bearing diameter (mm). Required when `application`
                    is turntable.
                impeller_diameter_mm:
                  type: number
                  minimum: 10
                  maximum: 20000
                  description: Impeller diameter (mm). Required when `application`
                    is agitator.
                friction:
                  type: number
                  minimum: 0.001
                  maximum: 2
                  description: Friction coefficient. Required when `application` is
                    conveyor or travel or turntable. Allowed when it is bulk_conveyor.
                rolling_friction_mm:
                  type: number
                  minimum: 0
                  maximum: 100
                  description: Lever arm of rolling friction (mm). Required when `application`
                    is travel.
                flange_friction:
                  type: number
                  minimum: 0
                  maximum: 0.2
                  description: Flange friction. Required when `application` is travel.
                resistance_factor:
                  type: number
                  minimum: 0.5
                  maximum: 20
                  description: Material's resistance. Required when `application`
                    is screw.
                power_number:
                  type: number
                  minimum: 0.01
                  maximum: 100
                  description: Power number. Required when `application` is agitator.
                density_kg_m3:
                  type: number
                  minimum: 100
                  maximum: 20000
                  description: Density (kg/m³). Required when `application` is agitator.
                incline_deg:
                  type: number
                  minimum: -90
                  maximum: 90
                  description: Incline (°). Negative when it runs downhill. A slope
                    can also be typed in per cent or ‰. Allowed when `application`
                    is conveyor or travel. If it is left out, 0 is assumed.
                wind_area_m2:
                  type: number
                  minimum: 0
                  maximum: 10000
                  description: Area in the wind (m²). Outdoors, with the load's. Give
                    0 if it is sheltered. Allowed when `application` is travel.
                drives:
                  type: integer
                  minimum: 1
                  maximum: 64
                  description: Number of drives. Allowed when `application` is travel.
                  default: 1
                machine_efficiency:
                  type: number
                  minimum: 0.05
                  maximum: 1
                  description: Machine's efficiency. If empty, 0.95; for a screw or
                    an agitator, 1. Allowed when `application` is conveyor or hoist
                    or pull or bulk_conveyor or screw or elevator or travel or turntable
                    or agitator.
                machine:
                  type: string
                  description: Driven machine.
                load_class:
                  type: string
                  enum:
                  - I
                  - II
                  - III
                  - IV
                  - V
                  - VI
                  description: Load class.
                hours_per_day:
                  type: number
                  minimum: 0.01
                  maximum: 24
                  description: Hours a day (h). If it is left out, 8 is assumed.
                starts_per_hour:
                  type: number
                  minimum: 0
                  maximum: 10000
                  description: Starts an hour (1/h). If it is left out, 10 is assumed.
                mounting:
                  type: string
                  enum:
                  - foot
                  - flange
                  description: Mounting.
                  default: foot
                driver:
                  type: string
                  enum:
                  - electric_motor
                  - multi_cylinder_engine
                  - single_cylinder_engine
                  description: Driver.
                  default: electric_motor
                service_factor:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: Least service factor. If the customer asks for one.
                ambient_c:
                  type: number
                  minimum: -80
                  maximum: 200
                  description: Ambient temperature (°C). If it is left out, 20 is
                    assumed.
                duty_cycle_percent:
                  type: number
                  minimum: 0.1
                  maximum: 100
                  description: Duty cycle (%).
                  default: 100
                cycle_minutes:
                  type: number
                  minimum: 0.01
                  maximum: 1440
                  description: Length of a cycle (min). Pauses count only in a cycle
                    of at most 15 minutes.
                starting_torque_nm:
                  type: number
                  minimum: 0.001
                  maximum: 10000000
                  description: Starting torque (Nm).
                reversing:
                  type: boolean
                  description: Reverses under load.
                load_inertia_kgm2:
                  type: number
                  minimum: 1.0e-06
                  maximum: 1000000000
                  description: Load's inertia (kg·m²). At the driven shaft. It adds
                    to a moving mass; for a turntable, give the whole.
                supply:
                  type: string
                  enum:
                  - mains
                  - inverter
                  description: Supply.
                  default: mains
                ramp_s:
                  type: number
                  minimum: 0.01
                  maximum: 3600
                  description: Ramp time (s).
                min_output_speed_rpm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Lowest speed (1/min).
                forced_cooling:
                  type: boolean
                  description: Forced cooling.
                  default: false
                brake:
                  type: boolean
                  description: Brake.
                brake_torque_nm:
                  type: number
                  minimum: 0.01
                  maximum: 100000
                  description: Brake torque at the motor (Nm). Not at the output.
                    Leave it empty to get the range that passes.
                backstop_torque_nm:
                  type: number
                  minimum: 0.01
                  maximum: 10000000
                  description: Backstop's torque at the output (Nm).
                adhesion:
                  type: number
                  minimum: 0.01
                  maximum: 2
                  description: Adhesion of the wheels. Allowed when `application`
                    is travel.
                driven_share_percent:
                  type: number
                  minimum: 1
                  maximum: 100
                  description: Weight on driven wheels (%). Allowed when `application`
                    is travel.
                motor_poles:
                  type: integer
                  minimum: 2
                  maximum: 8
                  description: Poles.
                days_per_year:
                  type: number
                  minimum: 1
                  maximum: 366
                  description: Days a year.
                  default: 250
                efficiency_class:
                  type: string
                  enum:
                  - IE2
                  - IE3
                  - IE4
                  description: Efficiency class.
                energy_price_per_kwh:
                  type: number
                  minimum: 0.0001
                  maximum: 100000
                  description: Price of a kWh. The costs come out in its currency.
                voltage_v:
                  type: number
                  minimum: 100
                  maximum: 1000
                  description: Voltage (V).
                supply_frequency_hz:
                  type: integer
                  minimum: 50
                  maximum: 60
                  description: Mains frequency (Hz).
                protection_class:
                  type: string
                  enum:
                  - IP54
                  - IP55
                  - IP56
                  - IP65
                  - IP66
                  description: Protection class.
                outdoors:
                  type: boolean
                  description: Outdoors.
                  default: false
                dusty:
                  type: boolean
                  description: In dust.
                  default: false
                ex_zone:
                  type: string
                  enum:
                  - '1'
                  - '2'
                  - '21'
                  - '22'
                  description: Explosion zone.
                temperature_class:
                  type: string
                  enum:
                  - T1
                  - T2
                  - T3
                  - T4
                  - T5
                  - T6
                  description: Temperature class.
                radial_load_n:
                  type: number
                  minimum: 0
                  maximum: 10000000
                  description: Radial load (N).
                axial_load_n:
                  type: number
                  minimum: 0
                  maximum: 10000000
                  description: Axial load (N).
                shaft_element:
                  type: string
                  enum:
                  - sprocket
                  - v_belt_pulley
                  - gear
                  - drum
                  - flexible_coupling
                  - rigid_coupling
                  description: On the shaft.
                pitch_diameter_mm:
                  type: number
                  minimum: 5
                  maximum: 10000
                  description: Its pitch diameter (mm).
                sprocket_teeth:
                  type: integer
                  minimum: 5
                  maximum: 500
                  description: Sprocket's teeth.
                series:
                  type: string
                  description: Series.
                output_shaft:
                  type: string
                  enum:
                  - horizontal
                  - vertical
                  description: Output shaft.
                options:
                  type: array
                  items:
                    type: string
                  description: Options.
                speed_tolerance_percent:
                  type: number
                  minimum: 0
                  maximum: 100
                  description: Speed tolerance (%). If it is left out, 13 is assumed.
                f1:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: f1.
                f2:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: f2.
                f3:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: f3.
                f4:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: f4.
                f5:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: f5.
                fz:
                  type: number
                  minimum: 0.1
                  maximum: 20
                  description: fz.
                length_factor:
                  type: number
                  minimum: 1
                  maximum: 20
                  description: Conveyor length factor. Allowed when `application`
                    is bulk_conveyor.
              additionalProperties: false
            examples:
              Example:
                value:
                  output_speed_rpm: 100
                  power_kw: 10
                  machine: belt_conveyor_bulk
                  hours_per_day: 16
                  starts_per_hour: 2
                  mounting: flange
      security:
      - apiKey: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Selection'
          description: The result.
        '400':
          $ref: '#/components/responses/400'
        '401':
          $ref: '#/components/responses/401'
        '403':
          $ref: '#/components/responses/403'
        '404':
          $ref: '#/components/responses/404'
        '409':
          $ref: '#/components/responses/409'
        '429':
          $ref: '#/components/responses/429'
        4XX:
          $ref: '#/components/responses/4XX'
components:
  schemas:
    AcceptanceRequest:
      type: object
      properties:
        name:
          type: string
          default: ''
          maxLength: 200
        order_number:
          type: string
          default: ''
          maxLength: 100
        alternatives:
          type: array
          items:
            type: integer
          maxItems: 60
    Alternative:
      type: object
      properties:
        id:
          type: integer
          description: To name when accepting.
        designation:
          type: string
        replaces:
          type: array
          items:
            type: integer
          description: Lines' ids.
        chosen:
          type: boolean
        lines:
          type: array
          items:
            $ref: '#/components/schemas/Line'
      required:
      - chosen
      - designation
      - id
      - lines
      - replaces
    ApplicationFactor:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        load_class:
          enum:
          - I
          - II
          - III
          - IV
          - V
          - VI
          type: string
          description: |-
            * `I` - I – uniform, small masses
            * `II` - II – uniform, medium masses
            * `III` - III – uneven, medium masses
            * `IV` - IV – uneven, medium masses, shocks
            * `V` - V – uneven, large masses, heavy shocks
            * `VI` - VI – uneven, very large masses, severe shocks
          x-spec-enum-id: 2db305b2833c210c
        driver:
          enum:
          - electric_motor
          - multi_cylinder_engine
          - single_cylinder_engine
          type: string
          description: |-
            * `electric_motor` - electric motor or turbine
            * `multi_cylinder_engine` - multi-cylinder engine
            * `single_cylinder_engine` - single-cylinder engine
          x-spec-enum-id: a5c591261e4d5ca6
        factor:
          type: number
          format: double
          title: Application factor
        origin:
          enum:
          - printed
          - published
          - restored
          - derived
          - provisional
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          description: |-
            Choose “published” for a figure from the supplier's own table.

            * `printed` - printed
            * `published` - published
            * `restored` - restored
            * `derived` - derived
            * `provisional` - provisional
      required:
      - driver
      - factor
      - id
      - load_class
    BearingPressure:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        chain_speed_m_s:
          type: number
          format: double
          title: Chain speed
        teeth:
          type: integer
          minimum: 1
        pressure_mpa:
          type: number
          format: double
          title: Base bearing pressure
        origin:
          enum:
          - printed
          - published
          - restored
          - derived
          - provisional
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          description: |-
            Choose “published” for a figure from the supplier's own table.

            * `printed` - printed
            * `published` - published
            * `restored` - restored
            * `derived` - derived
            * `provisional` - provisional
      required:
      - chain_speed_m_s
      - id
      - pressure_mpa
      - teeth
    BearingUnit:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        designation:
          type: string
          maxLength: 30
        bore_mm:
          type: number
          format: double
          title: Bore
        dynamic_rating_n:
          type: number
          format: double
          title: Dynamic load rating
        static_rating_n:
          type: number
          format: double
          title: Static load rating
        origin:
          enum:
          - printed
          - published
          - restored
          - derived
          - provisional
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          description: |-
            Choose “published” for a figure from the supplier's own table.

            * `printed` - printed
            * `published` - published
            * `restored` - restored
            * `derived` - derived
            * `provisional` - provisional
        retired:
          type: boolean
      required:
      - bore_mm
      - designation
      - dynamic_rating_n
      - id
      - static_rating_n
    BeltDutyFactor:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        duty:
          enum:
          - light
          - medium
          - heavy
          - very_heavy
          type: string
          description: |-
            * `light` - light
            * `medium` - medium
            * `heavy` - heavy
            * `very_heavy` - very heavy
          x-spec-enum-id: 38757b5525f50e84
          title: Belt duty
        starting_torque:
          enum:
          - normal
          - high
          type: string
          description: |-
            * `normal` - normal: under twice the rated torque
            * `high` - high: over twice the rated torque
          x-spec-enum-id: bdf6f64c8b18879a
        hours_up_to_and_including:
          type: number
          format: double
          title: Hours a day, up to and including
        c2:
          type: number
          format: double
        origin:
          enum:
          - printed
          - published
          - restored
          - derived
          - provisional
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          description: |-
            Choose “published” for a figure from the supplier's own table.

            * `printed` - printed
            * `published` - published
            * `restored` - restored
            * `derived` - derived
            * `provisional` - provisional
      required:
      - c2
      - duty
      - hours_up_to_and_including
      - id
      - starting_torque
    BeltLength:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        section:
          type: string
          nullable: true
        datum_length_mm:
          type: number
          format: double
          title: Datum length
        c3:
          type: number
          format: double
        origin:
          enum:
          - printed
          - published
          - restored
          - derived
          - provisional
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          description: |-
            Choose “published” for a figure from the supplier's own table.

            * `printed` - printed
            * `published` - published
            * `restored` - restored
            * `derived` - derived
            * `provisional` - provisional
        retired:
          type: boolean
      required:
      - c3
      - datum_length_mm
      - id
      - section
    BeltRange:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        name:
          type: string
          maxLength: 60
        standard:
          type: boolean
          description: Every maker's belts reach these ratings. Otherwise parts lists
            name the range.
        retired:
          type: boolean
      required:
      - id
      - name
    BeltRating:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        range:
          type: string
          nullable: true
        section:
          type: string
          nullable: true
        datum_diameter_mm:
          type: number
          format: double
          title: Datum diameter
        ratio:
          type: number
          format: double
          minimum: 1
          description: The highest ratio also stands for all above it.
        speed_rpm:
          type: number
          format: double
          title: Speed of the small wheel
        power_kw:
          type: number
          format: double
          title: Power per belt
        origin:
          enum:
          - printed
          - published
          - restored
          - derived
          - provisional
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          description: |-
            Choose “published” for a figure from the supplier's own table.

            * `printed` - printed
            * `published` - published
            * `restored` - restored
            * `derived` - derived
            * `provisional` - provisional
      required:
      - datum_diameter_mm
      - id
      - power_kw
      - range
      - ratio
      - section
      - speed_rpm
    BeltSection:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        name:
          type: string
          maxLength: 20
        top_width_mm:
          type: number
          format: double
          title: Top width
        datum_width_mm:
          type: number
          format: double
          title: Datum width
        height_mm:
          type: number
          format: double
          title: Height
        min_datum_diameter_mm:
          type: number
          format: double
          title: Smallest pulley
        groove_pitch_mm:
          type: number
          format: double
          title: Groove pitch
        groove_edge_mm:
          type: number
          format: double
          title: Groove to edge
        groove_depth_mm:
          type: number
          format: double
          title: Groove depth
        groove_34_deg_up_to_mm:
          type: number
          format: double
          title: 34° grooves up to
        mass_kg_m:
          type: number
          format: double
          title: Mass per metre
        max_speed_m_s:
          type: number
          format: double
          title: Highest belt speed
        max_flex_rate_hz:
          type: number
          format: double
          title: Highest flex rate
        outside_over_datum_mm:
          type: number
          format: double
          nullable: true
          title: Outside less datum diameter
        origin:
          enum:
          - printed
          - published
          - restored
          - derived
          - provisional
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          description: |-
            Choose “published” for a figure from the supplier's own table.

            * `printed` - printed
            * `published` - published
            * `restored` - restored
            * `derived` - derived
            * `provisional` - provisional
        retired:
          type: boolean
      required:
      - datum_width_mm
      - groove_34_deg_up_to_mm
      - groove_depth_mm
      - groove_edge_mm
      - groove_pitch_mm
      - height_mm
      - id
      - mass_kg_m
      - max_flex_rate_hz
      - max_speed_m_s
      - min_datum_diameter_mm
      - name
      - top_width_mm
    Chain:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        designation:
          type: string
          maxLength: 30
        series:
          enum:
          - B
          - A
          type: string
          description: |-
            * `B` - B, European
            * `A` - A, American
          x-spec-enum-id: 91b22c4c0392adfa
        ansi_number:
          type: string
          maxLength: 10
        strands:
          type: integer
          minimum: 1
        pitch_mm:
          type: number
          format: double
          minimum: 4
          title: Pitch
        roller_diameter_mm:
          type: number
          format: double
          title: Roller diameter
        inner_width_mm:
          type: number
          format: double
          title: Inner width
        pin_diameter_mm:
          type: number
          format: double
          title: Pin diameter
        transverse_pitch_mm:
          type: number
          format: double
          nullable: true
          title: Transverse pitch
        breaking_load_kn:
          type: number
          format: double
          title: Breaking load
        bearing_area_mm2:
          type: number
          format: double
          nullable: true
          title: Bearing area
          description: If empty, the pin's diameter times the inner width, which is
            less.
        mass_kg_m:
          type: number
          format: double
          title: Mass per metre
        k_plate:
          type: number
          format: double
          nullable: true
          title: Plate fatigue constant
          description: The two constants count only where no table of chain ratings
            does.
        k_impact:
          type: number
          format: double
          nullable: true
          title: Roller impact constant
        origin:
          enum:
          - printed
          - published
          - restored
          - derived
          - provisional
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          description: |-
            Choose “published” for a figure from the supplier's own table.

            * `printed` - printed
            * `published` - published
            * `restored` - restored
            * `derived` - derived
            * `provisional` - provisional
        retired:
          type: boolean
        rating_origin:
          enum:
          - printed
          - published
          - restored
          - derived
          - provisional
          type: string
          description: |-
            * `printed` - printed
            * `published` - published
            * `restored` - restored
            * `derived` - derived
            * `provisional` - provisional
          x-spec-enum-id: 41df290d47fd79dd
          title: Origin of the two constants
      required:
      - breaking_load_kn
      - designation
      - id
      - inner_width_mm
      - mass_kg_m
      - pin_diameter_mm
      - pitch_mm
      - roller_diameter_mm
      - series
      - strands
    ChainFactor:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        factor:
          enum:
          - f2
          - f3
          - f4
          - lambda_shock
          - strand_factor
          type: string
          description: |-
            * `f2` - f2, by ratio
            * `f3` - f3, by shock factor
            * `f4` - f4, by centre distance in pitches
            * `lambda_shock` - λ, by shock factor
            * `strand_factor` - strand factor, by strands
          x-spec-enum-id: e77457adffdd7418
        at:
          type: number
          format: double
        value:
          type: number
          format: double
        origin:
          enum:
          - printed
          - published
          - restored
          - derived
          - provisional
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          description: |-
            Choose “published” for a figure from the supplier's own table.

            * `printed` - printed
            * `published` - published
            * `restored` - restored
            * `derived` - derived
            * `provisional` - provisional
      required:
      - at
      - factor
      - id
      - value
    ChainRating:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        chain:
          type: string
          nullable: true
        teeth:
          type: integer
          minimum: 1
        speed_rpm:
          type: number
          format: double
          title: Speed of the small wheel
        power_kw:
          type: number
          format: double
          title: Rated power
        origin:
          enum:
          - printed
          - published
          - restored
          - derived
          - provisional
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          description: |-
            Choose “published” for a figure from the supplier's own table.

            * `printed` - printed
            * `published` - published
            * `restored` - restored
            * `derived` - derived
            * `provisional` - provisional
      required:
      - chain
      - id
      - power_kw
      - speed_rpm
      - teeth
    ConveyorLengthFactor:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        length_m:
          type: number
          format: double
          title: Conveying length
        factor:
          type: number
          format: double
          title: Conveyor length factor
        origin:
          enum:
          - printed
          - published
          - restored
          - derived
          - provisional
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          description: |-
            Choose “published” for a figure from the supplier's own table.

            * `printed` - printed
            * `published` - published
            * `restored` - restored
            * `derived` - derived
            * `provisional` - provisional
      required:
      - factor
      - id
      - length_m
    Customer:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        name:
          type: string
          maxLength: 200
        address:
          type: string
          maxLength: 400
        tax_number:
          type: string
          maxLength: 40
        contact:
          type: string
          maxLength: 200
        email:
          title: E-mail address
          oneOf:
          - type: string
            format: email
            maxLength: 254
          - type: string
            maxLength: 0
        language:
          enum:
          - en
          - hu
          type: string
          description: |-
            * `en` - English
            * `hu` - Magyar
          x-spec-enum-id: 4ff5804086a78817
        currency:
          enum:
          - HUF
          - EUR
          type: string
          description: |-
            * `HUF` - HUF
            * `EUR` - EUR
          x-spec-enum-id: e89d0b6075650d1b
        discount_percent:
          type: string
          format: decimal
          pattern: ^-?\d{0,3}(?:\.\d{0,2})?$
          title: Standing discount
        price_list:
          type: integer
          minimum: 1
          nullable: true
          description: It goes before the general lists.
      required:
      - id
      - name
    CustomerRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 200
        address:
          type: string
          maxLength: 400
        tax_number:
          type: string
          maxLength: 40
        contact:
          type: string
          maxLength: 200
        email:
          title: E-mail address
          oneOf:
          - type: string
            format: email
            maxLength: 254
          - type: string
            maxLength: 0
        language:
          enum:
          - en
          - hu
          type: string
          description: |-
            * `en` - English
            * `hu` - Magyar
          x-spec-enum-id: 4ff5804086a78817
        currency:
          enum:
          - HUF
          - EUR
          type: string
          description: |-
            * `HUF` - HUF
            * `EUR` - EUR
          x-spec-enum-id: e89d0b6075650d1b
        discount_percent:
          type: string
          format: decimal
          pattern: ^-?\d{0,3}(?:\.\d{0,2})?$
          title: Standing discount
        price_list:
          type: integer
          minimum: 1
          nullable: true
          description: It goes before the general lists.
      required:
      - name
    Design:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        kind:
          type: string
          maxLength: 40
        designation:
          type: string
        verdict:
          type: string
          maxLength: 5
        request: {}
        sets:
          type: integer
          maximum: 10000
          minimum: 1
        note:
          type: string
          title: Engineer's note
          maxLength: 1500
        noted_by:
          type: string
          maxLength: 320
        needs_note:
          type: boolean
        catalogue_revision:
          type: integer
        tag:
          type: string
          maxLength: 100
        instead_of:
          type: integer
          nullable: true
      required:
      - designation
      - id
      - kind
      - needs_note
      - request
      - verdict
    DriveType:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        drive_type:
          enum:
          - cylindrical_gear
          - planetary_gear
          - bevel_gear
          - hypoid_gear
          - worm_gear
          - chain
          - flat_belt
          - v_belt
          - toothed_belt
          - friction
          type: string
          description: |-
            * `cylindrical_gear` - spur or helical gears
            * `planetary_gear` - planetary gear
            * `bevel_gear` - bevel gears
            * `hypoid_gear` - hypoid gears
            * `worm_gear` - worm gear
            * `chain` - chain drive
            * `flat_belt` - flat belt drive
            * `v_belt` - V-belt drive
            * `toothed_belt` - toothed belt drive
            * `friction` - friction drive
          x-spec-enum-id: 43ae75577dbcd91b
          title: Kind of drive
        max_power_kw:
          type: number
          format: double
          title: Highest power
        max_ratio:
          type: number
          format: double
          title: Highest ratio in one stage
        max_speed_m_s:
          type: number
          format: double
          title: Highest peripheral speed
        max_efficiency_percent:
          type: number
          format: double
          maximum: 100
          title: Best efficiency
        min_mass_kg_per_kw:
          type: number
          format: double
          title: Least mass for its power
        origin:
          enum:
          - printed
          - published
          - restored
          - derived
          - provisional
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          description: |-
            Choose “published” for a figure from the supplier's own table.

            * `printed` - printed
            * `published` - published
            * `restored` - restored
            * `derived` - derived
            * `provisional` - provisional
      required:
      - drive_type
      - id
      - max_efficiency_percent
      - max_power_kw
      - max_ratio
      - max_speed_m_s
      - min_mass_kg_per_kw
    Event:
      type: object
      properties:
        at:
          type: string
          format: date-time
          readOnly: true
        by:
          type: string
          nullable: true
        status:
          enum:
          - draft
          - issued
          - accepted
          - declined
          - expired
          - superseded
          - ''
          type: string
          description: |-
            * `draft` - draft
            * `issued` - issued
            * `accepted` - accepted
            * `declined` - declined
            * `expired` - expired
            * `superseded` - superseded
          x-spec-enum-id: 4b5ee608fe3d882b
        detail:
          type: string
          maxLength: 700
        kind:
          enum:
          - move
          - price
          - mail
          - mail_file
          - link
          - link_withdrawn
          - row_dropped
          type: string
          description: |-
            * `move` - status
            * `price` - price typed: {detail}
            * `mail` - e-mail to {detail}
            * `mail_file` - e-mail to {detail} made as a file
            * `link` - link made
            * `link_withdrawn` - link withdrawn
            * `row_dropped` - left out of the offer: {detail}
          x-spec-enum-id: 1c81e8e1662eabb1
        mail:
          type: string
          nullable: true
          description: Its job's status.
        problem:
          type: string
          description: Why a mail has not gone.
      required:
      - at
      - by
      - mail
      - problem
    FactorBand:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        factor:
          enum:
          - f2
          - f3
          - f4
          - f5
          type: string
          description: |-
            * `f2` - f2, by hours a day
            * `f3` - f3, by starts an hour
            * `f4` - f4, by duty cycle
            * `f5` - f5, by ambient temperature
          x-spec-enum-id: 2edc64e47e306b46
        up_to_and_including:
          type: number
          format: double
          nullable: true
          description: Leave empty for the last, open-ended band.
        value:
          type: number
          format: double
        origin:
          enum:
          - printed
          - published
          - restored
          - derived
          - provisional
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          description: |-
            Choose “published” for a figure from the supplier's own table.

            * `printed` - printed
            * `published` - published
            * `restored` - restored
            * `derived` - derived
            * `provisional` - provisional
      required:
      - factor
      - id
      - value
    ForCustomerRequest:
      type: object
      properties:
        customer:
          type: integer
          minimum: 1
      required:
      - customer
    Frame:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        series:
          type: string
          nullable: true
        size:
          type: string
          maxLength: 40
        output_shaft_mm:
          type: number
          format: double
          nullable: true
          title: Output shaft diameter
          description: If empty, it is estimated from the torque, and results ask
            to confirm it.
      required:
      - id
      - series
      - size
    FrictionPathFactor:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        centre_distance_pitches:
          type: number
          format: double
          title: Centre distance in pitches
        ratio:
          type: number
          format: double
        value:
          type: number
          format: double
          title: Λ
        origin:
          enum:
          - printed
          - published
          - restored
          - derived
          - provisional
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          description: |-
            Choose “published” for a figure from the supplier's own table.

            * `printed` - printed
            * `published` - published
            * `restored` - restored
            * `derived` - derived
            * `provisional` - provisional
      required:
      - centre_distance_pitches
      - id
      - ratio
      - value
    GearSteel:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        code:
          type: string
          maxLength: 60
          pattern: ^[-a-zA-Z0-9_]+$
        name_en:
          type: string
          title: English name
          maxLength: 120
        name_hu:
          type: string
          title: Hungarian name
          maxLength: 120
        low_flank_load_mpa:
          type: number
          format: double
          title: Permitted flank load, from
        high_flank_load_mpa:
          type: number
          format: double
          title: Permitted flank load, to
        root_strength_mpa:
          type: number
          format: double
          title: Root strength
        wear_test_stress_mpa:
          type: number
          format: double
          title: Stress in the wear test
        origin:
          enum:
          - printed
          - published
          - restored
          - derived
          - provisional
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          description: |-
            Choose “published” for a figure from the supplier's own table.

            * `printed` - printed
            * `published` - published
            * `restored` - restored
            * `derived` - derived
            * `provisional` - provisional
      required:
      - code
      - high_flank_load_mpa
      - id
      - low_flank_load_mpa
      - name_en
      - name_hu
      - root_strength_mpa
      - wear_test_stress_mpa
    GearUnit:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        series:
          type: string
          nullable: true
        size:
          type: string
          nullable: true
        ratio:
          type: number
          format: double
        input_speed_rpm:
          type: number
          format: double
          title: Input speed
        output_speed_rpm:
          type: number
          format: double
          nullable: true
          title: Output speed
        output_torque_nm:
          type: number
          format: double
          title: Rated torque
        max_input_power_kw:
          type: number
          format: double
          nullable: true
          title: Permitted input power
        efficiency_percent:
          type: number
          format: double
          maximum: 100
          nullable: true
          title: Efficiency
        thermal_power_kw:
          type: number
          format: double
          nullable: true
          title: Thermal power
          description: The most that the gear unit takes in without overheating.
        max_radial_load_n:
          type: number
          format: double
          nullable: true
          title: Permitted radial load
        origin:
          enum:
          - printed
          - published
          - restored
          - derived
          - provisional
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          description: |-
            Choose “published” for a figure from the supplier's own table.

            * `printed` - printed
            * `published` - published
            * `restored` - restored
            * `derived` - derived
            * `provisional` - provisional
        retired:
          type: boolean
      required:
      - id
      - input_speed_rpm
      - output_torque_nm
      - ratio
      - series
      - size
    LeastMotorPulley:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        power_kw:
          type: number
          format: double
          title: Motor power
        speed_rpm:
          type: number
          format: double
          title: Motor speed
        outside_diameter_mm:
          type: number
          format: double
          title: Least outside diameter
        origin:
          enum:
          - printed
          - published
          - restored
          - derived
          - provisional
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          description: |-
            Choose “published” for a figure from the supplier's own table.

            * `printed` - printed
            * `published` - published
            * `restored` - restored
            * `derived` - derived
            * `provisional` - provisional
      required:
      - id
      - outside_diameter_mm
      - power_kw
      - speed_rpm
    Line:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        article:
          type: string
          title: Article number
          maxLength: 300
        description:
          type: string
          maxLength: 400
        quantity:
          type: string
          format: decimal
          pattern: ^-?\d{0,7}(?:\.\d{0,3})?$
        unit:
          enum:
          - pc
          - m
          - h
          type: string
          description: |-
            * `pc` - pc
            * `m` - m
            * `h` - h
          x-spec-enum-id: 9e7d4a833f260a99
        unit_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,22}(?:\.\d{0,2})?$
          readOnly: true
          nullable: true
          description: Null is “price on request”.
        discount_percent:
          type: string
          format: decimal
          pattern: ^-?\d{0,3}(?:\.\d{0,2})?$
          title: Discount
        net:
          type: string
          format: decimal
          pattern: ^-?\d{0,22}(?:\.\d{0,2})?$
          readOnly: true
          nullable: true
        vat_rate:
          type: string
          format: decimal
          pattern: ^-?\d{0,22}(?:\.\d{0,2})?$
          readOnly: true
        delivery:
          type: string
          title: Delivery time
          maxLength: 60
        sample_price:
          type: boolean
          readOnly: true
        tag:
          type: string
          readOnly: true
          default: ''
        design:
          type: integer
          nullable: true
        list_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,11}(?:\.\d{0,2})?$
          nullable: true
        typed_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,10}(?:\.\d{0,2})?$
          nullable: true
          title: Unit price
      required:
      - description
      - id
      - net
      - sample_price
      - tag
      - unit_price
      - vat_rate
    LineEditRequest:
      type: object
      properties:
        version:
          type: integer
          minimum: 1
          description: The version that you last read. An older one gets a 409.
        typed_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,10}(?:\.\d{0,2})?$
          nullable: true
          title: Unit price
        discount_percent:
          type: string
          format: decimal
          pattern: ^-?\d{0,3}(?:\.\d{0,2})?$
          title: Discount
        vat_percent:
          type: string
          format: decimal
          pattern: ^-?\d{0,3}(?:\.\d{0,2})?$
          nullable: true
          title: VAT
        delivery:
          type: string
          title: Delivery time
          maxLength: 60
        article:
          type: string
          title: Article number
          maxLength: 300
        description:
          type: string
          minLength: 1
          maxLength: 400
        quantity:
          type: string
          format: decimal
          pattern: ^-?\d{0,7}(?:\.\d{0,3})?$
        unit:
          enum:
          - pc
          - m
          - h
          type: string
          description: |-
            * `pc` - pc
            * `m` - m
            * `h` - h
          x-spec-enum-id: 9e7d4a833f260a99
        position:
          type: integer
          minimum: 1
          description: Moves it to this place among the designs and free-text lines,
            counted from 1.
      required:
      - description
    LoadFactor:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        load_class:
          enum:
          - I
          - II
          - III
          - IV
          - V
          - VI
          type: string
          description: |-
            * `I` - I – uniform, small masses
            * `II` - II – uniform, medium masses
            * `III` - III – uneven, medium masses
            * `IV` - IV – uneven, medium masses, shocks
            * `V` - V – uneven, large masses, heavy shocks
            * `VI` - VI – uneven, very large masses, severe shocks
          x-spec-enum-id: 2db305b2833c210c
        driver:
          enum:
          - electric_motor
          - multi_cylinder_engine
          - single_cylinder_engine
          type: string
          description: |-
            * `electric_motor` - electric motor or turbine
            * `multi_cylinder_engine` - multi-cylinder engine
            * `single_cylinder_engine` - single-cylinder engine
          x-spec-enum-id: a5c591261e4d5ca6
        f1:
          type: number
          format: double
        origin:
          enum:
          - printed
          - published
          - restored
          - derived
          - provisional
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          description: |-
            Choose “published” for a figure from the supplier's own table.

            * `printed` - printed
            * `published` - published
            * `restored` - restored
            * `derived` - derived
            * `provisional` - provisional
      required:
      - driver
      - f1
      - id
      - load_class
    LubricationAdvice:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        speed_up_to_and_including_m_s:
          type: number
          format: double
          nullable: true
          title: Chain speed, up to and including
          description: Leave empty for the last, open-ended band.
        method:
          enum:
          - drip
          - bath
          - pressure_circulation
          - spray
          type: string
          description: |-
            * `drip` - drip feed
            * `bath` - oil bath
            * `pressure_circulation` - pressure circulation
            * `spray` - oil spray
          x-spec-enum-id: 5065cded9e16c955
          title: Recommended lubrication
        origin:
          enum:
          - printed
          - published
          - restored
          - derived
          - provisional
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          description: |-
            Choose “published” for a figure from the supplier's own table.

            * `printed` - printed
            * `published` - published
            * `restored` - restored
            * `derived` - derived
            * `provisional` - provisional
      required:
      - id
      - method
    LubricationFactor:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        lubrication:
          enum:
          - adequate
          - inadequate_clean
          - inadequate_dirty
          - none
          type: string
          description: |-
            * `adequate` - adequate
            * `inadequate_clean` - inadequate, clean
            * `inadequate_dirty` - inadequate, dirty
            * `none` - none
          x-spec-enum-id: 1c139251c1fe7307
        speed_up_to_and_including_m_s:
          type: number
          format: double
          nullable: true
          title: Chain speed, up to and including
          description: Leave empty for the last, open-ended band.
        f5:
          type: number
          format: double
        origin:
          enum:
          - printed
          - published
          - restored
          - derived
          - provisional
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          description: |-
            Choose “published” for a figure from the supplier's own table.

            * `printed` - printed
            * `published` - published
            * `restored` - restored
            * `derived` - derived
            * `provisional` - provisional
      required:
      - f5
      - id
      - lubrication
    Machine:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        code:
          type: string
          maxLength: 60
          pattern: ^[-a-zA-Z0-9_]+$
        name_en:
          type: string
          title: English name
          maxLength: 120
        name_hu:
          type: string
          title: Hungarian name
          maxLength: 120
        load_class:
          enum:
          - I
          - II
          - III
          - IV
          - V
          - VI
          type: string
          description: |-
            * `I` - I – uniform, small masses
            * `II` - II – uniform, medium masses
            * `III` - III – uneven, medium masses
            * `IV` - IV – uneven, medium masses, shocks
            * `V` - V – uneven, large masses, heavy shocks
            * `VI` - VI – uneven, very large masses, severe shocks
          x-spec-enum-id: 2db305b2833c210c
        belt_duty:
          enum:
          - light
          - medium
          - heavy
          - very_heavy
          type: string
          description: |-
            * `light` - light
            * `medium` - medium
            * `heavy` - heavy
            * `very_heavy` - very heavy
          x-spec-enum-id: 38757b5525f50e84
        heavier_belt_duty_above_kw:
          type: number
          format: double
          nullable: true
          title: One belt duty heavier above
        torque_curve:
          enum:
          - constant
          - quadratic
          - either
          type: string
          description: |-
            * `constant` - constant
            * `quadratic` - rises with speed squared (fan, centrifugal pump)
            * `either` - constant or rising, whichever asks more
          x-spec-enum-id: 10485810f88a1b3c
        lifts_load:
          type: boolean
          title: Lifts a load
          description: Its drive needs a brake.
        synonyms:
          type: string
          title: Other names
          description: In any language, separated by semicolons. The search finds
            them.
          maxLength: 300
        origin:
          enum:
          - printed
          - published
          - restored
          - derived
          - provisional
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          description: |-
            Choose “published” for a figure from the supplier's own table.

            * `printed` - printed
            * `published` - published
            * `restored` - restored
            * `derived` - derived
            * `provisional` - provisional
        retired:
          type: boolean
      required:
      - belt_duty
      - code
      - id
      - load_class
      - name_en
      - name_hu
    Maker:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        name:
          type: string
          maxLength: 100
      required:
      - id
      - name
    Motor:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        power_kw:
          type: number
          format: double
          title: Motor power
        poles:
          type: integer
          minimum: 1
        frame:
          type: string
          title: Motor frame
          maxLength: 20
        speed_rpm:
          type: number
          format: double
          title: Motor speed
        current_400v_a:
          type: number
          format: double
          title: Current at 400 V
        start_current_ratio:
          type: number
          format: double
          title: Starting current over rated current
        start_torque_ratio:
          type: number
          format: double
          title: Starting torque over rated torque
        breakdown_torque_ratio:
          type: number
          format: double
          title: Breakdown torque over rated torque
        inertia_kgm2:
          type: number
          format: double
          nullable: true
          title: Rotor's inertia
        mass_kg:
          type: number
          format: double
          nullable: true
          title: Mass
        shaft_diameter_mm:
          type: number
          format: double
          title: Shaft diameter
        shaft_length_mm:
          type: number
          format: double
          nullable: true
          title: Shaft length
        brake_torque_nm:
          type: number
          format: double
          nullable: true
          title: Brake torque
        origin:
          enum:
          - printed
          - published
          - restored
          - derived
          - provisional
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          description: |-
            Choose “published” for a figure from the supplier's own table.

            * `printed` - printed
            * `published` - published
            * `restored` - restored
            * `derived` - derived
            * `provisional` - provisional
      required:
      - breakdown_torque_ratio
      - current_400v_a
      - frame
      - id
      - poles
      - power_kw
      - shaft_diameter_mm
      - speed_rpm
      - start_current_ratio
      - start_torque_ratio
    MotorEfficiency:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        power_kw:
          type: number
          format: double
          title: Motor power
        poles:
          type: integer
          minimum: 1
        efficiency_class:
          enum:
          - IE2
          - IE3
          - IE4
          type: string
          description: |-
            * `IE2` - IE2
            * `IE3` - IE3
            * `IE4` - IE4
          x-spec-enum-id: f518c111e9740cd8
        efficiency_percent:
          type: number
          format: double
          maximum: 100
          title: Efficiency
        origin:
          enum:
          - printed
          - published
          - restored
          - derived
          - provisional
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          description: |-
            Choose “published” for a figure from the supplier's own table.

            * `printed` - printed
            * `published` - published
            * `restored` - restored
            * `derived` - derived
            * `provisional` - provisional
      required:
      - efficiency_class
      - efficiency_percent
      - id
      - poles
      - power_kw
    Mounting:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        series:
          type: string
          nullable: true
        kind:
          enum:
          - foot
          - flange
          type: string
          description: |-
            * `foot` - foot-mounted
            * `flange` - flange-mounted
          x-spec-enum-id: 898abedd452fe27f
          title: Mounting
        designation_pattern:
          type: string
          description: '{series}, {size} and {speed} stand for the unit''s own.'
          pattern: ^(?=.*\{size\})(?=.*\{speed\})
          maxLength: 80
      required:
      - designation_pattern
      - id
      - kind
      - series
    NewDesignRequest:
      type: object
      properties:
        version:
          type: integer
          minimum: 1
          description: The version that you last read. An older one gets a 409.
        kind:
          enum:
          - belt
          - chain
          - gearmotor
          - drive_train
          type: string
          description: |-
            * `belt` - belt
            * `chain` - chain
            * `gearmotor` - gearmotor
            * `drive_train` - drive_train
          x-spec-enum-id: 396fe42ae2d47174
        request:
          type: object
          additionalProperties: {}
          description: A solution's `check_request`.
        sets:
          type: integer
          maximum: 10000
          minimum: 1
          default: 1
        tag:
          type: string
          default: ''
          maxLength: 100
        note:
          type: string
          default: ''
          maxLength: 1500
        instead_of:
          type: integer
          minimum: 1
          nullable: true
          description: The id of the design to which it is an alternative.
      required:
      - kind
      - request
    OfferedAlternative:
      type: object
      properties:
        id:
          type: integer
          description: To name when accepting.
        designation:
          type: string
        replaces:
          type: array
          items:
            type: integer
          description: Lines' ids.
        chosen:
          type: boolean
        lines:
          type: array
          items:
            $ref: '#/components/schemas/OfferedLine'
      required:
      - chosen
      - designation
      - id
      - lines
      - replaces
    OfferedLine:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        article:
          type: string
          title: Article number
          maxLength: 300
        description:
          type: string
          maxLength: 400
        quantity:
          type: string
          format: decimal
          pattern: ^-?\d{0,7}(?:\.\d{0,3})?$
        unit:
          enum:
          - pc
          - m
          - h
          type: string
          description: |-
            * `pc` - pc
            * `m` - m
            * `h` - h
          x-spec-enum-id: 9e7d4a833f260a99
        unit_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,22}(?:\.\d{0,2})?$
          readOnly: true
          nullable: true
          description: Null is “price on request”.
        discount_percent:
          type: string
          format: decimal
          pattern: ^-?\d{0,3}(?:\.\d{0,2})?$
          title: Discount
        net:
          type: string
          format: decimal
          pattern: ^-?\d{0,22}(?:\.\d{0,2})?$
          readOnly: true
          nullable: true
        vat_rate:
          type: string
          format: decimal
          pattern: ^-?\d{0,22}(?:\.\d{0,2})?$
          readOnly: true
        delivery:
          type: string
          title: Delivery time
          maxLength: 60
        sample_price:
          type: boolean
          readOnly: true
        tag:
          type: string
          readOnly: true
          default: ''
      required:
      - description
      - id
      - net
      - sample_price
      - tag
      - unit_price
      - vat_rate
    OfferedQuote:
      type: object
      description: What the customer may see.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        number:
          type: string
          default: ''
          maxLength: 20
        revision:
          type: integer
          minimum: 0
          default: 1
        status:
          enum:
          - draft
          - issued
          - accepted
          - declined
          - expired
          - superseded
          type: string
          description: |-
            * `draft` - draft
            * `issued` - issued
            * `accepted` - accepted
            * `declined` - declined
            * `expired` - expired
            * `superseded` - superseded
          x-spec-enum-id: 4b5ee608fe3d882b
        customer:
          type: integer
        subject:
          type: string
          maxLength: 200
        currency:
          enum:
          - HUF
          - EUR
          type: string
          description: |-
            * `HUF` - HUF
            * `EUR` - EUR
          x-spec-enum-id: e89d0b6075650d1b
        issued_at:
          type: string
          format: date-time
          nullable: true
          title: Issued
        valid_until:
          type: string
          format: date
          nullable: true
        totals:
          $ref: '#/components/schemas/Totals'
        has_sample_prices:
          type: boolean
        changed_at:
          type: string
          format: date-time
          readOnly: true
        order_number:
          type: string
          maxLength: 100
        remarks:
          type: string
          maxLength: 4000
        no_vat_reason:
          type: string
          title: Reason, if no VAT is charged
          maxLength: 200
        previous:
          type: string
          format: uuid
          nullable: true
        lines:
          type: array
          items:
            $ref: '#/components/schemas/OfferedLine'
          description: Those in the total.
        alternatives:
          type: array
          items:
            $ref: '#/components/schemas/OfferedAlternative'
          readOnly: true
        answered_by:
          type: string
          title: Name
          maxLength: 200
        decline_reason:
          type: string
          title: Reason
          maxLength: 400
      required:
      - alternatives
      - changed_at
      - currency
      - customer
      - has_sample_prices
      - id
      - lines
      - totals
    OpenRow:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        line:
          type: integer
          minimum: 0
        tag:
          type: string
          maxLength: 100
        quantity:
          type: integer
          minimum: 0
        verdict:
          type: string
          maxLength: 5
        remarks:
          type: string
        kind:
          type: string
          maxLength: 40
        request:
          nullable: true
      required:
      - id
      - kind
      - line
      - quantity
      - verdict
    Option:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        series:
          type: string
          nullable: true
        code:
          type: string
          description: A selection looks for brake, backstop, forced_cooling, 60_hz,
            and codes such as 500_v, ip66, ie4 and ex_1_t4.
          maxLength: 40
          pattern: ^[-a-zA-Z0-9_]+$
        name_en:
          type: string
          title: English name
          maxLength: 80
        name_hu:
          type: string
          title: Hungarian name
          maxLength: 80
        retired:
          type: boolean
      required:
      - code
      - id
      - name_en
      - name_hu
      - series
    OverhungFactor:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        element:
          enum:
          - sprocket
          - v_belt_pulley
          - gear
          type: string
          description: |-
            * `sprocket` - sprocket
            * `v_belt_pulley` - V-belt pulley
            * `gear` - pinion
          x-spec-enum-id: a86f4f3de70cb7bf
          title: On the shaft
        teeth_up_to_and_including:
          type: number
          format: double
          nullable: true
          title: Teeth, up to and including
          description: Leave empty for the last, open-ended band.
        fz:
          type: number
          format: double
        origin:
          enum:
          - printed
          - published
          - restored
          - derived
          - provisional
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          description: |-
            Choose “published” for a figure from the supplier's own table.

            * `printed` - printed
            * `published` - published
            * `restored` - restored
            * `derived` - derived
            * `provisional` - provisional
      required:
      - element
      - fz
      - id
    PaginatedApplicationFactorList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/ApplicationFactor'
    PaginatedBearingPressureList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/BearingPressure'
    PaginatedBearingUnitList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/BearingUnit'
    PaginatedBeltDutyFactorList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/BeltDutyFactor'
    PaginatedBeltLengthList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/BeltLength'
    PaginatedBeltRangeList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/BeltRange'
    PaginatedBeltRatingList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/BeltRating'
    PaginatedBeltSectionList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/BeltSection'
    PaginatedChainFactorList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/ChainFactor'
    PaginatedChainList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Chain'
    PaginatedChainRatingList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/ChainRating'
    PaginatedConveyorLengthFactorList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/ConveyorLengthFactor'
    PaginatedCustomerList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Customer'
    PaginatedDriveTypeList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/DriveType'
    PaginatedFactorBandList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/FactorBand'
    PaginatedFrameList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Frame'
    PaginatedFrictionPathFactorList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/FrictionPathFactor'
    PaginatedGearSteelList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/GearSteel'
    PaginatedGearUnitList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/GearUnit'
    PaginatedLeastMotorPulleyList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/LeastMotorPulley'
    PaginatedLoadFactorList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/LoadFactor'
    PaginatedLubricationAdviceList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/LubricationAdvice'
    PaginatedLubricationFactorList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/LubricationFactor'
    PaginatedMachineList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Machine'
    PaginatedMakerList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Maker'
    PaginatedMotorEfficiencyList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/MotorEfficiency'
    PaginatedMotorList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Motor'
    PaginatedMountingList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Mounting'
    PaginatedOptionList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Option'
    PaginatedOverhungFactorList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/OverhungFactor'
    PaginatedParallelKeyList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/ParallelKey'
    PaginatedPlainBearingPointList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/PlainBearingPoint'
    PaginatedPriceList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Price'
    PaginatedPriceListList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/PriceList'
    PaginatedPulleyList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Pulley'
    PaginatedQuoteSummaryList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/QuoteSummary'
    PaginatedRadialLoadList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/RadialLoad'
    PaginatedRatingList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Rating'
    PaginatedRuleOfThumbList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/RuleOfThumb'
    PaginatedScuffingLimitList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/ScuffingLimit'
    PaginatedSeriesList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/Series'
    PaginatedSeriesMotorList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/SeriesMotor'
    PaginatedShockFactorList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/ShockFactor'
    PaginatedStockPulleyList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/StockPulley'
    PaginatedStockSprocketList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/StockSprocket'
    PaginatedTaperBushList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/TaperBush'
    PaginatedTractionPairList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/TractionPair'
    PaginatedUsualValueList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/UsualValue'
    PaginatedVariatorTypeList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/VariatorType'
    PaginatedWormMaterialsList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/WormMaterials'
    PaginatedWrapFactorList:
      type: object
      required:
      - count
      - results
      properties:
        count:
          type: integer
          example: 123
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=4
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?page=2
        results:
          type: array
          items:
            $ref: '#/components/schemas/WrapFactor'
    ParallelKey:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        shaft_over_mm:
          type: number
          format: double
          title: Shaft, over
        shaft_up_to_mm:
          type: number
          format: double
          title: Shaft, up to and including
        width_mm:
          type: number
          format: double
          title: Width
        height_mm:
          type: number
          format: double
          title: Height
        shaft_depth_mm:
          type: number
          format: double
          title: Keyway depth in the shaft
        hub_depth_mm:
          type: number
          format: double
          title: Keyway depth in the hub
        origin:
          enum:
          - printed
          - published
          - restored
          - derived
          - provisional
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          description: |-
            Choose “published” for a figure from the supplier's own table.

            * `printed` - printed
            * `published` - published
            * `restored` - restored
            * `derived` - derived
            * `provisional` - provisional
      required:
      - height_mm
      - hub_depth_mm
      - id
      - shaft_depth_mm
      - shaft_over_mm
      - shaft_up_to_mm
      - width_mm
    PatchedCustomerRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 200
        address:
          type: string
          maxLength: 400
        tax_number:
          type: string
          maxLength: 40
        contact:
          type: string
          maxLength: 200
        email:
          title: E-mail address
          oneOf:
          - type: string
            format: email
            maxLength: 254
          - type: string
            maxLength: 0
        language:
          enum:
          - en
          - hu
          type: string
          description: |-
            * `en` - English
            * `hu` - Magyar
          x-spec-enum-id: 4ff5804086a78817
        currency:
          enum:
          - HUF
          - EUR
          type: string
          description: |-
            * `HUF` - HUF
            * `EUR` - EUR
          x-spec-enum-id: e89d0b6075650d1b
        discount_percent:
          type: string
          format: decimal
          pattern: ^-?\d{0,3}(?:\.\d{0,2})?$
          title: Standing discount
        price_list:
          type: integer
          minimum: 1
          nullable: true
          description: It goes before the general lists.
    PatchedDesignEditRequest:
      type: object
      properties:
        version:
          type: integer
          minimum: 1
          description: The version that you last read. An older one gets a 409.
        sets:
          type: integer
          maximum: 10000
          minimum: 1
        note:
          type: string
          maxLength: 1500
        tag:
          type: string
          maxLength: 100
        position:
          type: integer
          minimum: 1
          description: Moves it to this place among the designs and free-text lines,
            counted from 1.
        instead_of:
          type: integer
          minimum: 1
          nullable: true
          description: The id of the design to which it is an alternative.
    PatchedLineEditRequest:
      type: object
      properties:
        version:
          type: integer
          minimum: 1
          description: The version that you last read. An older one gets a 409.
        typed_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,10}(?:\.\d{0,2})?$
          nullable: true
          title: Unit price
        discount_percent:
          type: string
          format: decimal
          pattern: ^-?\d{0,3}(?:\.\d{0,2})?$
          title: Discount
        vat_percent:
          type: string
          format: decimal
          pattern: ^-?\d{0,3}(?:\.\d{0,2})?$
          nullable: true
          title: VAT
        delivery:
          type: string
          title: Delivery time
          maxLength: 60
        article:
          type: string
          title: Article number
          maxLength: 300
        description:
          type: string
          minLength: 1
          maxLength: 400
        quantity:
          type: string
          format: decimal
          pattern: ^-?\d{0,7}(?:\.\d{0,3})?$
        unit:
          enum:
          - pc
          - m
          - h
          type: string
          description: |-
            * `pc` - pc
            * `m` - m
            * `h` - h
          x-spec-enum-id: 9e7d4a833f260a99
        position:
          type: integer
          minimum: 1
          description: Moves it to this place among the designs and free-text lines,
            counted from 1.
    PatchedQuoteEditRequest:
      type: object
      properties:
        version:
          type: integer
          minimum: 1
          description: The version that you last read. An older one gets a 409.
        subject:
          type: string
          maxLength: 200
        remarks:
          type: string
          maxLength: 4000
        vat_percent:
          type: string
          format: decimal
          pattern: ^-?\d{0,3}(?:\.\d{0,2})?$
          title: VAT
        no_vat_reason:
          type: string
          title: Reason, if no VAT is charged
          maxLength: 200
        valid_until:
          type: string
          format: date
          nullable: true
        annex:
          enum:
          - none
          - data_sheet
          - calculation
          type: string
          description: |-
            * `none` - no annex
            * `data_sheet` - a one-page data sheet for each drive
            * `calculation` - the full calculation
          x-spec-enum-id: 99f1c08f192d5065
    PlainBearingPoint:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        width_over_diameter:
          type: number
          format: double
          title: B/d
        eccentricity:
          type: number
          format: double
          maximum: 0.999
        sommerfeld_number:
          type: number
          format: double
        friction_variable:
          type: number
          format: double
          title: Friction variable (r/c)·f
        origin:
          enum:
          - printed
          - published
          - restored
          - derived
          - provisional
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          description: |-
            Choose “published” for a figure from the supplier's own table.

            * `printed` - printed
            * `published` - published
            * `restored` - restored
            * `derived` - derived
            * `provisional` - provisional
      required:
      - eccentricity
      - friction_variable
      - id
      - sommerfeld_number
      - width_over_diameter
    Price:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        price_list:
          type: string
          nullable: true
        article:
          type: string
          title: Article number
          maxLength: 200
        min_quantity:
          type: integer
          minimum: 1
          title: From quantity
        net_price:
          type: string
          format: decimal
          pattern: ^-?\d{0,10}(?:\.\d{0,2})?$
          description: For one piece, or for one metre of chain.
        retired:
          type: boolean
        currency:
          type: string
        sample:
          type: boolean
      required:
      - article
      - currency
      - id
      - net_price
      - price_list
      - sample
    PriceList:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        name:
          type: string
          maxLength: 60
        currency:
          enum:
          - HUF
          - EUR
          type: string
          description: |-
            * `HUF` - HUF
            * `EUR` - EUR
          x-spec-enum-id: e89d0b6075650d1b
        valid_from:
          type: string
          format: date
        valid_until:
          type: string
          format: date
          nullable: true
        general:
          type: boolean
          title: For every customer
          description: Otherwise only for the customers who are given it.
        sample:
          type: boolean
          description: Its prices are made up.
        retired:
          type: boolean
      required:
      - currency
      - id
      - name
    Pulley:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        section:
          type: string
          nullable: true
        datum_diameter_mm:
          type: number
          format: double
          title: Datum diameter
        origin:
          enum:
          - printed
          - published
          - restored
          - derived
          - provisional
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          description: |-
            Choose “published” for a figure from the supplier's own table.

            * `printed` - printed
            * `published` - published
            * `restored` - restored
            * `derived` - derived
            * `provisional` - provisional
        retired:
          type: boolean
      required:
      - datum_diameter_mm
      - id
      - section
    Quote:
      type: object
      description: What the customer may see.
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        number:
          type: string
          default: ''
          maxLength: 20
        revision:
          type: integer
          minimum: 0
          default: 1
        status:
          enum:
          - draft
          - issued
          - accepted
          - declined
          - expired
          - superseded
          type: string
          description: |-
            * `draft` - draft
            * `issued` - issued
            * `accepted` - accepted
            * `declined` - declined
            * `expired` - expired
            * `superseded` - superseded
          x-spec-enum-id: 4b5ee608fe3d882b
        customer:
          type: integer
        subject:
          type: string
          maxLength: 200
        currency:
          enum:
          - HUF
          - EUR
          type: string
          description: |-
            * `HUF` - HUF
            * `EUR` - EUR
          x-spec-enum-id: e89d0b6075650d1b
        issued_at:
          type: string
          format: date-time
          nullable: true
          title: Issued
        valid_until:
          type: string
          format: date
          nullable: true
        totals:
          $ref: '#/components/schemas/Totals'
        has_sample_prices:
          type: boolean
        changed_at:
          type: string
          format: date-time
          readOnly: true
        order_number:
          type: string
          maxLength: 100
        remarks:
          type: string
          maxLength: 4000
        no_vat_reason:
          type: string
          title: Reason, if no VAT is charged
          maxLength: 200
        previous:
          type: string
          format: uuid
          nullable: true
        lines:
          type: array
          items:
            $ref: '#/components/schemas/Line'
          description: Those in the total.
        alternatives:
          type: array
          items:
            $ref: '#/components/schemas/Alternative'
          readOnly: true
        answered_by:
          type: string
          title: Name
          maxLength: 200
        decline_reason:
          type: string
          title: Reason
          maxLength: 400
        owner:
          type: integer
          nullable: true
        version:
          type: integer
          minimum: 0
        vat_percent:
          type: string
          format: decimal
          pattern: ^-?\d{0,3}(?:\.\d{0,2})?$
          title: VAT
        designs:
          type: array
          items:
            $ref: '#/components/schemas/Design'
        events:
          type: array
          items:
            $ref: '#/components/schemas/Event'
        changes:
          type: array
          items:
            type: string
          readOnly: true
        annex:
          enum:
          - none
          - data_sheet
          - calculation
          type: string
          description: |-
            * `none` - no annex
            * `data_sheet` - a one-page data sheet for each drive
            * `calculation` - the full calculation
          x-spec-enum-id: 99f1c08f192d5065
        open_rows:
          type: array
          items:
            $ref: '#/components/schemas/OpenRow'
        link:
          type: string
          nullable: true
          readOnly: true
          description: The customer's, while there is one.
      required:
      - alternatives
      - changed_at
      - changes
      - currency
      - customer
      - designs
      - events
      - has_sample_prices
      - id
      - lines
      - link
      - open_rows
      - totals
      - vat_percent
    QuoteRequestRequest:
      type: object
      properties:
        subject:
          type: string
          default: ''
          maxLength: 200
        remarks:
          type: string
          default: ''
          maxLength: 4000
        designs:
          type: array
          items:
            $ref: '#/components/schemas/WantedDesignRequest'
          maxItems: 60
          minItems: 1
      required:
      - designs
    QuoteSummary:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        number:
          type: string
          default: ''
          maxLength: 20
        revision:
          type: integer
          minimum: 0
          default: 1
        status:
          enum:
          - draft
          - issued
          - accepted
          - declined
          - expired
          - superseded
          type: string
          description: |-
            * `draft` - draft
            * `issued` - issued
            * `accepted` - accepted
            * `declined` - declined
            * `expired` - expired
            * `superseded` - superseded
          x-spec-enum-id: 4b5ee608fe3d882b
        customer:
          type: integer
        subject:
          type: string
          maxLength: 200
        currency:
          enum:
          - HUF
          - EUR
          type: string
          description: |-
            * `HUF` - HUF
            * `EUR` - EUR
          x-spec-enum-id: e89d0b6075650d1b
        issued_at:
          type: string
          format: date-time
          nullable: true
          title: Issued
        valid_until:
          type: string
          format: date
          nullable: true
        totals:
          $ref: '#/components/schemas/Totals'
        has_sample_prices:
          type: boolean
        changed_at:
          type: string
          format: date-time
          readOnly: true
        order_number:
          type: string
          maxLength: 100
      required:
      - changed_at
      - currency
      - customer
      - has_sample_prices
      - id
      - totals
    RadialLoad:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        series:
          type: string
          nullable: true
        size:
          type: string
          nullable: true
        output_speed_rpm:
          type: number
          format: double
          title: Output speed
        max_radial_load_n:
          type: number
          format: double
          title: Permitted radial load
        origin:
          enum:
          - printed
          - published
          - restored
          - derived
          - provisional
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          description: |-
            Choose “published” for a figure from the supplier's own table.

            * `printed` - printed
            * `published` - published
            * `restored` - restored
            * `derived` - derived
            * `provisional` - provisional
      required:
      - id
      - max_radial_load_n
      - output_speed_rpm
      - series
      - size
    Rating:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        series:
          type: string
          nullable: true
        size:
          type: string
          nullable: true
        output_speed_rpm:
          type: number
          format: double
          title: Output speed
        output_torque_nm:
          type: number
          format: double
          title: Rated torque
        motor_power_kw:
          type: number
          format: double
          title: Motor power
        gear_reserve:
          type: number
          format: double
          nullable: true
          title: Gear reserve fB
        ratio:
          type: number
          format: double
          nullable: true
        motor_type:
          type: string
          maxLength: 40
        max_radial_load_n:
          type: number
          format: double
          nullable: true
          title: Permitted radial load
        mass_kg:
          type: number
          format: double
          nullable: true
          title: Mass
        efficiency_percent:
          type: number
          format: double
          maximum: 100
          nullable: true
          title: Efficiency
        thermal_power_kw:
          type: number
          format: double
          nullable: true
          title: Thermal power
          description: The most that the gear unit takes in without overheating.
        poles:
          type: integer
          minimum: 1
          nullable: true
        origin:
          enum:
          - printed
          - published
          - restored
          - derived
          - provisional
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          description: |-
            Choose “published” for a figure from the supplier's own table.

            * `printed` - printed
            * `published` - published
            * `restored` - restored
            * `derived` - derived
            * `provisional` - provisional
        retired:
          type: boolean
      required:
      - id
      - motor_power_kw
      - output_speed_rpm
      - output_torque_nm
      - series
      - size
    RefusalRequest:
      type: object
      properties:
        name:
          type: string
          default: ''
          maxLength: 200
        reason:
          type: string
          default: ''
          maxLength: 400
    Requested:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        status:
          enum:
          - draft
          - issued
          - accepted
          - declined
          - expired
          - superseded
          type: string
          description: |-
            * `draft` - draft
            * `issued` - issued
            * `accepted` - accepted
            * `declined` - declined
            * `expired` - expired
            * `superseded` - superseded
          x-spec-enum-id: 4b5ee608fe3d882b
      required:
      - id
    RuleOfThumb:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        rule:
          enum:
          - hub_over_bore
          - shaft_shear_stress_mpa
          - least_belt_speed_m_s
          - countershaft_stress_mpa
          - bearing_life_h
          - starts_margin
          - ramp_s
          - lowest_frequency_hz
          - highest_frequency_hz
          - self_cooled_from_hz
          - inverter_overload
          - brake_safety
          - adhesion
          - driven_share_percent
          - holding_friction_percent
          - brake_stops_per_hour
          - one_motor_size_up
          - reversing_factor
          - drum_load_factor
          - belt_mass_kg_m2
          - roller_mass_kg_m2
          - belt_resistance
          - steepest_screw_deg
          - screw_filling_percent
          - bulk_density_kg_m3
          - wind_pressure_pa
          - wind_force_factor
          - drive_share_factor
          type: string
          description: |-
            * `hub_over_bore` - hub diameter over its largest bore
            * `shaft_shear_stress_mpa` - shear stress for estimating a shaft, MPa
            * `least_belt_speed_m_s` - least belt speed, m/s
            * `countershaft_stress_mpa` - permitted stress in a countershaft, MPa
            * `bearing_life_h` - least bearing life, h
            * `starts_margin` - margin on estimated starts
            * `ramp_s` - usual ramp, s
            * `lowest_frequency_hz` - inverter's lowest frequency, Hz
            * `highest_frequency_hz` - inverter's highest frequency, Hz
            * `self_cooled_from_hz` - forced cooling under this frequency, Hz
            * `inverter_overload` - overload on a ramp
            * `brake_safety` - brake torque over static torque
            * `adhesion` - adhesion of driven wheels
            * `driven_share_percent` - weight on driven wheels, %
            * `holding_friction_percent` - friction that helps to hold a load, %
            * `brake_stops_per_hour` - stops an hour that a brake is trusted with
            * `one_motor_size_up` - power of the next motor size, as a multiple
            * `reversing_factor` - factor for reversing under load
            * `drum_load_factor` - load on a belt's drum over its pull
            * `belt_mass_kg_m2` - conveyor belt's mass, kg/m²
            * `roller_mass_kg_m2` - rollers' turning mass for each m² of belt, kg
            * `belt_resistance` - resistance of a bulk conveyor
            * `steepest_screw_deg` - steepest slope of a screw, °
            * `screw_filling_percent` - greatest filling of a screw, %
            * `bulk_density_kg_m3` - bulk density, kg/m³
            * `wind_pressure_pa` - pressure of the wind, N/m²
            * `wind_force_factor` - force coefficient in the wind
            * `drive_share_factor` - factor on each of several drives' shares
          x-spec-enum-id: 2a4a9ecf2ce73873
        value:
          type: number
          format: double
        origin:
          enum:
          - printed
          - published
          - restored
          - derived
          - provisional
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          description: |-
            Choose “published” for a figure from the supplier's own table.

            * `printed` - printed
            * `published` - published
            * `restored` - restored
            * `derived` - derived
            * `provisional` - provisional
      required:
      - id
      - rule
      - value
    ScuffingLimit:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        fzg_stage:
          type: integer
          minimum: 1
          title: FZG load stage
        bulk_temperature_c:
          type: number
          format: double
          title: Bulk temperature
        flash_temperature_c:
          type: number
          format: double
          title: Mean flash temperature
        origin:
          enum:
          - printed
          - published
          - restored
          - derived
          - provisional
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          description: |-
            Choose “published” for a figure from the supplier's own table.

            * `printed` - printed
            * `published` - published
            * `restored` - restored
            * `derived` - derived
            * `provisional` - provisional
      required:
      - bulk_temperature_c
      - flash_temperature_c
      - fzg_stage
      - id
    SendingRequest:
      type: object
      properties:
        to:
          type: string
          format: email
          minLength: 1
          description: Else the customer's.
          maxLength: 254
        message:
          type: string
          default: ''
          description: It stands in place of the greeting.
          maxLength: 4000
    Series:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        maker:
          type: string
          nullable: true
        name:
          type: string
          maxLength: 60
        best_efficiency_percent:
          type: number
          format: double
          maximum: 100
          nullable: true
          title: Best efficiency
          description: If empty, the highest that another series states stands in
            for it.
        min_ambient_c:
          type: number
          format: double
          title: Lowest ambient
        max_ambient_c:
          type: number
          format: double
          title: Highest ambient
        max_starting_torque_ratio:
          type: number
          format: double
          title: Starting torque over rated torque
        lowest_speed_on_request_rpm:
          type: number
          format: double
          nullable: true
          title: Lowest speed on request
        origin:
          enum:
          - printed
          - published
          - restored
          - derived
          - provisional
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          description: |-
            Choose “published” for a figure from the supplier's own table.

            * `printed` - printed
            * `published` - published
            * `restored` - restored
            * `derived` - derived
            * `provisional` - provisional
        retired:
          type: boolean
      required:
      - id
      - maker
      - name
    SeriesMotor:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        series:
          type: string
          nullable: true
        power_kw:
          type: number
          format: double
          title: Motor power
        poles:
          type: integer
          minimum: 1
        motor_type:
          type: string
          maxLength: 40
        frame:
          type: string
          title: Motor frame
          maxLength: 20
        speed_rpm:
          type: number
          format: double
          title: Motor speed
        current_400v_a:
          type: number
          format: double
          nullable: true
          title: Current at 400 V
        efficiency_class:
          enum:
          - IE2
          - IE3
          - IE4
          - ''
          type: string
          description: |-
            * `IE2` - IE2
            * `IE3` - IE3
            * `IE4` - IE4
          x-spec-enum-id: f518c111e9740cd8
        efficiency_percent:
          type: number
          format: double
          maximum: 100
          nullable: true
          title: Efficiency
        start_current_ratio:
          type: number
          format: double
          nullable: true
          title: Starting current over rated current
        start_torque_ratio:
          type: number
          format: double
          nullable: true
          title: Starting torque over rated torque
        breakdown_torque_ratio:
          type: number
          format: double
          nullable: true
          title: Breakdown torque over rated torque
        inertia_kgm2:
          type: number
          format: double
          nullable: true
          title: Rotor's inertia
          description: With the brake, if it has one.
        no_load_starts_per_hour:
          type: number
          format: double
          nullable: true
          title: Starts an hour without load
        brake_torque_nm:
          type: number
          format: double
          nullable: true
          title: Brake torque
        origin:
          enum:
          - printed
          - published
          - restored
          - derived
          - provisional
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          description: |-
            Choose “published” for a figure from the supplier's own table.

            * `printed` - printed
            * `published` - published
            * `restored` - restored
            * `derived` - derived
            * `provisional` - provisional
      required:
      - id
      - poles
      - power_kw
      - series
      - speed_rpm
    ShockFactor:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        load_class:
          enum:
          - I
          - II
          - III
          - IV
          - V
          - VI
          type: string
          description: |-
            * `I` - I – uniform, small masses
            * `II` - II – uniform, medium masses
            * `III` - III – uneven, medium masses
            * `IV` - IV – uneven, medium masses, shocks
            * `V` - V – uneven, large masses, heavy shocks
            * `VI` - VI – uneven, very large masses, severe shocks
          x-spec-enum-id: 2db305b2833c210c
        driver:
          enum:
          - electric_motor
          - multi_cylinder_engine
          - single_cylinder_engine
          type: string
          description: |-
            * `electric_motor` - electric motor or turbine
            * `multi_cylinder_engine` - multi-cylinder engine
            * `single_cylinder_engine` - single-cylinder engine
          x-spec-enum-id: a5c591261e4d5ca6
        shock_factor:
          type: number
          format: double
          title: Shock factor Y
        origin:
          enum:
          - printed
          - published
          - restored
          - derived
          - provisional
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          description: |-
            Choose “published” for a figure from the supplier's own table.

            * `printed` - printed
            * `published` - published
            * `restored` - restored
            * `derived` - derived
            * `provisional` - provisional
      required:
      - driver
      - id
      - load_class
      - shock_factor
    StockPulley:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        section:
          type: string
          nullable: true
        bush:
          type: string
          nullable: true
        datum_diameter_mm:
          type: number
          format: double
          title: Datum diameter
        grooves:
          type: integer
          minimum: 1
        max_bore_mm:
          type: number
          format: double
          title: Largest bore
        origin:
          enum:
          - printed
          - published
          - restored
          - derived
          - provisional
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          description: |-
            Choose “published” for a figure from the supplier's own table.

            * `printed` - printed
            * `published` - published
            * `restored` - restored
            * `derived` - derived
            * `provisional` - provisional
        retired:
          type: boolean
      required:
      - bush
      - datum_diameter_mm
      - grooves
      - id
      - max_bore_mm
      - section
    StockSprocket:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        chain:
          type: string
          nullable: true
        teeth:
          type: integer
          minimum: 1
        hub_diameter_mm:
          type: number
          format: double
          title: Hub diameter
        pilot_bore_mm:
          type: number
          format: double
          title: Pilot bore
        origin:
          enum:
          - printed
          - published
          - restored
          - derived
          - provisional
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          description: |-
            Choose “published” for a figure from the supplier's own table.

            * `printed` - printed
            * `published` - published
            * `restored` - restored
            * `derived` - derived
            * `provisional` - provisional
        retired:
          type: boolean
      required:
      - chain
      - hub_diameter_mm
      - id
      - pilot_bore_mm
      - teeth
    TaperBush:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        size:
          type: string
          maxLength: 20
        min_bore_mm:
          type: number
          format: double
          title: Smallest bore
        max_bore_mm:
          type: number
          format: double
          title: Largest bore
        torque_nm:
          type: number
          format: double
          title: Torque
        origin:
          enum:
          - printed
          - published
          - restored
          - derived
          - provisional
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          description: |-
            Choose “published” for a figure from the supplier's own table.

            * `printed` - printed
            * `published` - published
            * `restored` - restored
            * `derived` - derived
            * `provisional` - provisional
        retired:
          type: boolean
      required:
      - id
      - max_bore_mm
      - min_bore_mm
      - size
      - torque_nm
    Totals:
      type: object
      properties:
        net:
          type: string
          format: decimal
          pattern: ^-?\d{0,22}(?:\.\d{0,2})?$
          readOnly: true
        gross:
          type: string
          format: decimal
          pattern: ^-?\d{0,22}(?:\.\d{0,2})?$
          readOnly: true
        vat:
          type: array
          items:
            $ref: '#/components/schemas/Vat'
        unpriced:
          type: integer
          description: Above 0, the totals are incomplete.
      required:
      - gross
      - net
      - unpriced
      - vat
    TractionPair:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        code:
          type: string
          maxLength: 60
          pattern: ^[-a-zA-Z0-9_]+$
        name_en:
          type: string
          title: English name
          maxLength: 120
        name_hu:
          type: string
          title: Hungarian name
          maxLength: 120
        max_friction:
          type: number
          format: double
          title: Highest friction
        elastic_modulus_mpa:
          type: number
          format: double
          title: Elastic modulus
        low_stress_mpa:
          type: number
          format: double
          title: Permitted contact stress, from
        high_stress_mpa:
          type: number
          format: double
          title: Permitted contact stress, to
        origin:
          enum:
          - printed
          - published
          - restored
          - derived
          - provisional
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          description: |-
            Choose “published” for a figure from the supplier's own table.

            * `printed` - printed
            * `published` - published
            * `restored` - restored
            * `derived` - derived
            * `provisional` - provisional
      required:
      - code
      - elastic_modulus_mpa
      - high_stress_mpa
      - id
      - low_stress_mpa
      - max_friction
      - name_en
      - name_hu
    UsualValue:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        quantity:
          enum:
          - sliding_friction
          - bearing_friction
          - belt_resistance
          - rolling_friction_mm
          - flange_friction
          - resistance_factor
          - power_number
          - density_kg_m3
          type: string
          description: |-
            * `sliding_friction` - friction of a conveyor
            * `bearing_friction` - friction of a bearing
            * `belt_resistance` - resistance of a bulk conveyor
            * `rolling_friction_mm` - lever arm of rolling friction, mm
            * `flange_friction` - flange friction
            * `resistance_factor` - resistance of a screw's material
            * `power_number` - power number
            * `density_kg_m3` - density, kg/m³
          x-spec-enum-id: 506a56bede3fc34b
          title: Figure
        name_en:
          type: string
          title: English name
          maxLength: 80
        name_hu:
          type: string
          title: Hungarian name
          maxLength: 80
        value:
          type: number
          format: double
        source:
          type: string
          maxLength: 60
        origin:
          enum:
          - printed
          - published
          - restored
          - derived
          - provisional
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          description: |-
            Choose “published” for a figure from the supplier's own table.

            * `printed` - printed
            * `published` - published
            * `restored` - restored
            * `derived` - derived
            * `provisional` - provisional
      required:
      - id
      - name_en
      - name_hu
      - quantity
      - value
    VariatorType:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        belt:
          enum:
          - wide_belt
          - v_belt_one_sided
          - v_belt_two_sided
          type: string
          description: |-
            * `wide_belt` - wide belt
            * `v_belt_one_sided` - V-belt, one flange moves
            * `v_belt_two_sided` - V-belt, both flanges move
          x-spec-enum-id: 62d7b3f2084f6c3b
          title: Type
        adjustable_pulleys:
          type: integer
          minimum: 1
        usual_range:
          type: number
          format: double
        widest_range:
          type: number
          format: double
        max_power_kw:
          type: number
          format: double
          title: Highest power
        origin:
          enum:
          - printed
          - published
          - restored
          - derived
          - provisional
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          description: |-
            Choose “published” for a figure from the supplier's own table.

            * `printed` - printed
            * `published` - published
            * `restored` - restored
            * `derived` - derived
            * `provisional` - provisional
      required:
      - adjustable_pulleys
      - belt
      - id
      - max_power_kw
      - usual_range
      - widest_range
    Vat:
      type: object
      properties:
        percent:
          type: string
          format: decimal
          pattern: ^-?\d{0,22}(?:\.\d{0,2})?$
          readOnly: true
        net:
          type: string
          format: decimal
          pattern: ^-?\d{0,22}(?:\.\d{0,2})?$
          readOnly: true
        amount:
          type: string
          format: decimal
          pattern: ^-?\d{0,22}(?:\.\d{0,2})?$
          readOnly: true
      required:
      - amount
      - net
      - percent
    VersionedRequest:
      type: object
      properties:
        version:
          type: integer
          minimum: 1
          description: The version that you last read. An older one gets a 409.
    WantedDesignRequest:
      type: object
      properties:
        kind:
          enum:
          - belt
          - chain
          - gearmotor
          - drive_train
          type: string
          description: |-
            * `belt` - belt
            * `chain` - chain
            * `gearmotor` - gearmotor
            * `drive_train` - drive_train
          x-spec-enum-id: 396fe42ae2d47174
        request:
          type: object
          additionalProperties: {}
          description: A solution's `check_request`.
        sets:
          type: integer
          maximum: 10000
          minimum: 1
          default: 1
        tag:
          type: string
          default: ''
          maxLength: 100
      required:
      - kind
      - request
    WormMaterials:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        wheel_material:
          type: string
          title: Wheel's material
          maxLength: 40
        worm_material:
          type: string
          title: Worm's material
          maxLength: 40
        oil:
          enum:
          - mineral
          - synthetic
          type: string
          description: |-
            * `mineral` - mineral, with EP additives
            * `synthetic` - synthetic
          x-spec-enum-id: 1a9ce3842c1d306a
        pair_factor:
          type: number
          format: double
          title: Material pair factor
        test_speed_m_s:
          type: number
          format: double
          title: Sliding speed of the test
        density_kg_m3:
          type: number
          format: double
          title: Wheel's density
        elasticity_factor:
          type: number
          format: double
        origin:
          enum:
          - printed
          - published
          - restored
          - derived
          - provisional
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          description: |-
            Choose “published” for a figure from the supplier's own table.

            * `printed` - printed
            * `published` - published
            * `restored` - restored
            * `derived` - derived
            * `provisional` - provisional
      required:
      - density_kg_m3
      - elasticity_factor
      - id
      - oil
      - pair_factor
      - test_speed_m_s
      - wheel_material
      - worm_material
    WrapFactor:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        wrap_angle_deg:
          type: number
          format: double
          title: Wrap angle
        c1:
          type: number
          format: double
          maximum: 2
        origin:
          enum:
          - printed
          - published
          - restored
          - derived
          - provisional
          type: string
          x-spec-enum-id: 41df290d47fd79dd
          description: |-
            Choose “published” for a figure from the supplier's own table.

            * `printed` - printed
            * `published` - published
            * `restored` - restored
            * `derived` - derived
            * `provisional` - provisional
      required:
      - c1
      - id
      - wrap_angle_deg
    Error:
      type: object
      properties:
        code:
          type: string
        message:
          type: string
        errors:
          type: array
          items:
            type: object
            properties:
              field:
                type: string
              code:
                type: string
              message:
                type: string
            required:
            - field
            - code
            - message
      required:
      - code
      - message
      - errors
    Verdict:
      type: string
      enum:
      - pass
      - refer
      - fail
      description: '`pass` is shown to hold, `fail` shown not to; `refer` the data
        cannot show.'
    Note:
      type: object
      properties:
        code:
          type: string
        message:
          type: string
      required:
      - code
      - message
    Assumption:
      type: object
      properties:
        field:
          type: string
        value:
          nullable: true
          description: What was taken for the field that was left out.
        holds_up_to:
          nullable: true
          description: The worst value at which the verdict stays the same, if there
            is one.
        decisive:
          type: boolean
          description: The usual worse value worsens the verdict.
        message:
          type: string
        question:
          type: string
          description: What to ask the customer.
      required:
      - field
      - value
      - holds_up_to
      - decisive
      - message
      - question
    Check:
      type: object
      properties:
        element:
          type: string
        code:
          type: string
        label:
          type: string
        unit:
          type: string
        message:
          type: string
        demand:
          type: number
          nullable: true
        capacity:
          type: number
          nullable: true
        utilisation:
          type: number
          nullable: true
        verdict:
          $ref: '#/components/schemas/Verdict'
      required:
      - element
      - code
      - label
      - unit
      - message
      - demand
      - capacity
      - utilisation
      - verdict
    Step:
      type: object
      properties:
        element:
          type: string
        name:
          type: string
        label:
          type: string
        symbol:
          type: string
        formula:
          type: string
        substituted:
          type: string
        value:
          type: number
        unit:
          type: string
        source:
          type: string
        origins:
          type: array
          items:
            type: string
            enum:
            - printed
            - published
            - restored
            - derived
            - provisional
      required:
      - element
      - name
      - label
      - symbol
      - formula
      - substituted
      - value
      - unit
      - source
      - origins
    Part:
      type: object
      properties:
        kind:
          type: string
        label:
          type: string
        designation:
          type: string
        details:
          type: string
        article:
          type: string
        quantity:
          type: integer
        length_m:
          type: number
          nullable: true
      required:
      - kind
      - label
      - designation
      - details
      - article
      - quantity
      - length_m
    Stage:
      type: object
      properties:
        element:
          type: string
        designation:
          type: string
        verdict:
          $ref: '#/components/schemas/Verdict'
        values:
          type: object
          description: Flat. A name ends in its unit.
        checks:
          type: array
          items:
            $ref: '#/components/schemas/Check'
        steps:
          type: array
          items:
            $ref: '#/components/schemas/Step'
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Note'
        parts:
          type: array
          items:
            $ref: '#/components/schemas/Part'
        remarks:
          type: array
          items:
            $ref: '#/components/schemas/Note'
        documents:
          type: array
          items:
            type: object
            properties:
              title:
                type: string
              url:
                type: string
            required:
            - title
            - url
        assumptions:
          type: array
          items:
            $ref: '#/components/schemas/Assumption'
        stages:
          type: array
          items:
            $ref: '#/components/schemas/Stage'
        tables:
          type: array
          items:
            type: object
            properties:
              name:
                type: string
              columns:
                type: array
                items:
                  type: string
              rows:
                type: array
                items:
                  type: array
                  items:
                    nullable: true
            required:
            - name
            - columns
            - rows
      required:
      - element
      - designation
      - verdict
      - values
      - checks
      - steps
      - warnings
      - parts
      - remarks
      - documents
      - assumptions
      - stages
      - tables
    Solution:
      type: object
      properties:
        element:
          type: string
        designation:
          type: string
        verdict:
          $ref: '#/components/schemas/Verdict'
        values:
          type: object
          description: Flat. A name ends in its unit.
        checks:
          type: array
          items:
            $ref: '#/components/schemas/Check'
        steps:
          type: array
          items:
            $ref: '#/components/schemas/Step'
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Note'
        parts:
          type: array
          items:
            $ref: '#/components/schemas/Part'
        remarks:
          type: array
          items:
            $ref: '#/components/schemas/Note'
        documents:
          type: array
          items:
            type: object
            properties:
              title:
                type: string
              url:
                type: string
            required:
            - title
            - url
        assumptions:
          type: array
          items:
            $ref: '#/components/schemas/Assumption'
        stages:
          type: array
          items:
            $ref: '#/components/schemas/Stage'
        tables:
          type: array
          items:
            type: object
            properties:
              name:
                type: string
              columns:
                type: array
                items:
                  type: string
              rows:
                type: array
                items:
                  type: array
                  items:
                    nullable: true
            required:
            - name
            - columns
            - rows
        check_request:
          type: object
          description: Gives this solution at the check's route.
        price:
          type: object
          properties:
            currency:
              type: string
            net:
              type: string
              nullable: true
            sample:
              type: boolean
          required:
          - currency
          - net
          - sample
          description: Only for a caller who may see prices. `net` is null unless
            every part has one.
      required:
      - element
      - designation
      - verdict
      - values
      - checks
      - steps
      - warnings
      - parts
      - remarks
      - documents
      - assumptions
      - stages
      - tables
      - check_request
    CheckedSolution:
      type: object
      properties:
        element:
          type: string
        designation:
          type: string
        verdict:
          $ref: '#/components/schemas/Verdict'
        values:
          type: object
          description: Flat. A name ends in its unit.
        checks:
          type: array
          items:
            $ref: '#/components/schemas/Check'
        steps:
          type: array
          items:
            $ref: '#/components/schemas/Step'
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/Note'
        parts:
          type: array
          items:
            $ref: '#/components/schemas/Part'
        remarks:
          type: array
          items:
            $ref: '#/components/schemas/Note'
        documents:
          type: array
          items:
            type: object
            properties:
              title:
                type: string
              url:
                type: string
            required:
            - title
            - url
        assumptions:
          type: array
          items:
            $ref: '#/components/schemas/Assumption'
        stages:
          type: array
          items:
            $ref: '#/components/schemas/Stage'
        tables:
          type: array
          items:
            type: object
            properties:
              name:
                type: string
              columns:
                type: array
                items:
                  type: string
              rows:
                type: array
                items:
                  type: array
                  items:
                    nullable: true
            required:
            - name
            - columns
            - rows
        check_request:
          type: object
          description: Gives this solution at the check's route.
        catalogue_revision:
          type: integer
        price:
          type: object
          properties:
            currency:
              type: string
            net:
              type: string
              nullable: true
            sample:
              type: boolean
          required:
          - currency
          - net
          - sample
          description: Only for a caller who may see prices. `net` is null unless
            every part has one.
      required:
      - element
      - designation
      - verdict
      - values
      - checks
      - steps
      - warnings
      - parts
      - remarks
      - documents
      - assumptions
      - stages
      - tables
      - check_request
      - catalogue_revision
    Selection:
      type: object
      properties:
        verdict:
          $ref: '#/components/schemas/Verdict'
        selected:
          type: object
          properties:
            element:
              type: string
            designation:
              type: string
            verdict:
              $ref: '#/components/schemas/Verdict'
            values:
              type: object
              description: Flat. A name ends in its unit.
            checks:
              type: array
              items:
                $ref: '#/components/schemas/Check'
            steps:
              type: array
              items:
                $ref: '#/components/schemas/Step'
            warnings:
              type: array
              items:
                $ref: '#/components/schemas/Note'
            parts:
              type: array
              items:
                $ref: '#/components/schemas/Part'
            remarks:
              type: array
              items:
                $ref: '#/components/schemas/Note'
            documents:
              type: array
              items:
                type: object
                properties:
                  title:
                    type: string
                  url:
                    type: string
                required:
                - title
                - url
            assumptions:
              type: array
              items:
                $ref: '#/components/schemas/Assumption'
            stages:
              type: array
              items:
                $ref: '#/components/schemas/Stage'
            tables:
              type: array
              items:
                type: object
                properties:
                  name:
                    type: string
                  columns:
                    type: array
                    items:
                      type: string
                  rows:
                    type: array
                    items:
                      type: array
                      items:
                        nullable: true
                required:
                - name
                - columns
                - rows
            check_request:
              type: object
              description: Gives this solution at the check's route.
            price:
              type: object
              properties:
                currency:
                  type: string
                net:
                  type: string
                  nullable: true
                sample:
                  type: boolean
              required:
              - currency
              - net
              - sample
              description: Only for a caller who may see prices. `net` is null unless
                every part has one.
          required:
          - element
          - designation
          - verdict
          - values
          - checks
          - steps
          - warnings
          - parts
          - remarks
          - documents
          - assumptions
          - stages
          - tables
          - check_request
          nullable: true
        alternatives:
          type: array
          items:
            $ref: '#/components/schemas/Solution'
        near_misses:
          type: array
          items:
            $ref: '#/components/schemas/Solution'
        advice:
          type: array
          items:
            $ref: '#/components/schemas/Note'
        catalogue_revision:
          type: integer
      required:
      - verdict
      - selected
      - alternatives
      - near_misses
      - advice
      - catalogue_revision
    JobSummary:
      type: object
      properties:
        id:
          type: string
          format: uuid
        kind:
          type: string
        status:
          type: string
          enum:
          - queued
          - running
          - done
          - failed
          - cancelled
        progress:
          type: number
          minimum: 0
          maximum: 1
        created_at:
          type: string
          format: date-time
        catalogue_revision:
          type: integer
          nullable: true
        error:
          type: object
          properties:
            code:
              type: string
            message:
              type: string
          required:
          - code
          - message
          nullable: true
      required:
      - id
      - kind
      - status
      - progress
      - created_at
      - catalogue_revision
      - error
    Job:
      type: object
      properties:
        id:
          type: string
          format: uuid
        kind:
          type: string
        status:
          type: string
          enum:
          - queued
          - running
          - done
          - failed
          - cancelled
        progress:
          type: number
          minimum: 0
          maximum: 1
        created_at:
          type: string
          format: date-time
        catalogue_revision:
          type: integer
          nullable: true
        error:
          type: object
          properties:
            code:
              type: string
            message:
              type: string
          required:
          - code
          - message
          nullable: true
        input:
          type: object
        result:
          type: object
          properties:
            verdict:
              $ref: '#/components/schemas/Verdict'
            selected:
              type: object
              properties:
                element:
                  type: string
                designation:
                  type: string
                verdict:
                  $ref: '#/components/schemas/Verdict'
                values:
                  type: object
                  description: Flat. A name ends in its unit.
                checks:
                  type: array
                  items:
                    $ref: '#/components/schemas/Check'
                steps:
                  type: array
                  items:
                    $ref: '#/components/schemas/Step'
                warnings:
                  type: array
                  items:
                    $ref: '#/components/schemas/Note'
                parts:
                  type: array
                  items:
                    $ref: '#/components/schemas/Part'
                remarks:
                  type: array
                  items:
                    $ref: '#/components/schemas/Note'
                documents:
                  type: array
                  items:
                    type: object
                    properties:
                      title:
                        type: string
                      url:
                        type: string
                    required:
                    - title
                    - url
                assumptions:
                  type: array
                  items:
                    $ref: '#/components/schemas/Assumption'
                stages:
                  type: array
                  items:
                    $ref: '#/components/schemas/Stage'
                tables:
                  type: array
                  items:
                    type: object
                    properties:
                      name:
                        type: string
                      columns:
                        type: array
                        items:
                          type: string
                      rows:
                        type: array
                        items:
                          type: array
                          items:
                            nullable: true
                    required:
                    - name
                    - columns
                    - rows
                check_request:
                  type: object
                  description: Gives this solution at the check's route.
                price:
                  type: object
                  properties:
                    currency:
                      type: string
                    net:
                      type: string
                      nullable: true
                    sample:
                      type: boolean
                  required:
                  - currency
                  - net
                  - sample
                  description: Only for a caller who may see prices. `net` is null
                    unless every part has one.
              required:
              - element
              - designation
              - verdict
              - values
              - checks
              - steps
              - warnings
              - parts
              - remarks
              - documents
              - assumptions
              - stages
              - tables
              - check_request
              nullable: true
            alternatives:
              type: array
              items:
                $ref: '#/components/schemas/Solution'
            near_misses:
              type: array
              items:
                $ref: '#/components/schemas/Solution'
            advice:
              type: array
              items:
                $ref: '#/components/schemas/Note'
            catalogue_revision:
              type: integer
          required:
          - verdict
          - selected
          - alternatives
          - near_misses
          - advice
          - catalogue_revision
          nullable: true
      required:
      - id
      - kind
      - status
      - progress
      - created_at
      - catalogue_revision
      - error
      - input
      - result
  securitySchemes:
    apiKey:
      type: http
      scheme: bearer
    cookieAuth:
      type: apiKey
      in: cookie
      name: sessionid
  responses:
    '400':
      description: Bad request
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Error'
    '401':
      description: Unauthorized
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Error'
    '403':
      description: Forbidden
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Error'
    '404':
      description: Not found
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Error'
    '409':
      description: Conflict
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Error'
    '429':
      description: Too many requests
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Error'
    4XX:
      description: Another refusal
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Error'
