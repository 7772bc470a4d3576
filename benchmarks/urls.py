from django.urls import include, path
from rest_framework.response import Response
from rest_framework.views import APIView

from drivepick.urls import urlpatterns as product


class Empty(APIView):
    authentication_classes = permission_classes = throttle_classes = ()

    def post(self, request):
        return Response({})


# First, so that looking for its route does not slow the yardstick.
urlpatterns = [path("api/v1/", include([path("empty/", Empty.as_view())])), *product]
